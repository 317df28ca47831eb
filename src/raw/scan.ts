import type { Problem } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { splitJoined } from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { Cursor, isOption } from './cursor.js';
import { checkSettings, toOptionNames, toStringList, resolveSyntax } from './inputs.js';
import { usageError } from './problems.js';

/** The settings of `scan`. */
export interface ScanSettings {
  /** The options that take a value: the attached text, or else the next argument, even if it looks like an option. */
  params?: readonly string[];
  /** The arguments that go to the result's `commands`. */
  commands?: readonly string[];
  syntax?: Partial<Syntax>;
}

/** The arguments by kind, each kind in argv order. */
export interface ScanResult {
  /** Each option's name, without its prefix, and its values: none for a flag. */
  options: Map<string, string[]>;
  positionals: string[];
  /** The arguments after `--`. */
  rest: string[];
  commands: string[];
}

/**
 * Sorts arguments by kind, without declarations. An option that is not in `params` only takes a value joined with `=`.
 */
export function scan(argv?: Argv, settings: ScanSettings = {}): ScanResult {
  checkSettings('scan', settings, ['params', 'commands', 'syntax']);
  const params = new Set(toOptionNames('scan', 'params', settings.params ?? []));
  const commands = new Set(toStringList('scan', 'commands', settings.commands ?? []));
  const syntax = resolveSyntax('scan', settings.syntax);
  const problems: Problem[] = [];
  const cursor = new Cursor(toArgs(argv), syntax, { params, report: (problem) => problems.push(problem) });
  const result: ScanResult = { options: new Map(), positionals: [], rest: [], commands: [] };

  const addOption = (name: string, value: string | undefined): void => {
    const values = result.options.get(name) ?? [];
    result.options.set(name, values);
    if (value !== undefined) values.push(value);
  };
  const addPositional = (arg: string): void => {
    const assignment = syntax.assignments && !cursor.hasEndedOptions && splitJoined(arg, '', syntax);
    if (assignment && assignment.joined !== undefined && params.has(assignment.name)) {
      addOption(assignment.name, assignment.joined);
    } else if (commands.has(arg)) result.commands.push(arg);
    else {
      result.positionals.push(arg);
      if (!syntax.interleave) cursor.hasEndedOptions = true;
    }
  };

  for (let read = cursor.next(); read; read = cursor.next()) {
    if (isOption(read)) {
      const value = params.has(read.name) ? cursor.value(true) : cursor.flagValue();
      addOption(read.name, value?.text);
    } else if (read.kind === 'value') addPositional(read.text);
    else {
      if (syntax.terminator === 'keep') result.positionals.push(read.text);
      result.rest = cursor.rest();
    }
  }
  if (problems.length) throw usageError(problems);
  return result;
}
