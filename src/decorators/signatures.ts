import type { CommandClass, CommandOptions } from '../declarations/options.js';
import type { Recorder } from './record.js';

type Loose = (...parts: unknown[]) => Recorder;
export type FlagSignature = Loose;
export type ParamSignature = Loose;
export type PositionalSignature = Loose;
export type AliasSignature = Loose;
export type SubcommandSignature = Loose;
export type GroupSignature = Loose;
export type WordsSignature = Loose;
export type OptSignature = Loose;
export type CommandSignature = Loose;
export type DecorateSignature = <Class extends CommandClass>(
  Class: Class,
  fields: Record<string, unknown>,
  options?: CommandOptions,
) => Class;
