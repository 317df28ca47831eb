export * from '../index.js';
export { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown } from './decorators.js';
export type {
  FlagSignature,
  OptSignature,
  ParamSignature,
  PositionalSignature,
  SubcommandSignature,
} from './signatures.js';
