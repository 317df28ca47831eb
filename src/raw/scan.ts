import type { Problem } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { splitJoined } from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { Cursor, isOption } from './cursor.js';
import { checkSettings, namesOf, stringsOf, syntaxOf } from './inputs.js';
import { usageError } from './problems.js';

/** The little that `scan` can be told. */
export interface ScanSettings {
  /** The options that take a value: the attached text, else the next word whatever it is. */
  params?: readonly string[];
  /** The words that go to the result's `commands`. */
  commands?: readonly string[];
  syntax?: Partial<Syntax>;
}

/** The words of a line, by kind, each kind in argv order. */
export interface ScanResult {
  /** Each option's name, without its prefix, and its values: none for a flag. */
  options: Map<string, string[]>;
  positionals: string[];
  /** The words after `--`. */
  rest: string[];
  commands: string[];
}

/** Sorts words with no schema. An option that is not in `params` takes only a value joined with `=`. */
export function scan(argv?: Argv, settings: ScanSettings = {}): ScanResult {
  checkSettings('scan', settings, ['params', 'commands', 'syntax']);
  const params = new Set(namesOf('scan', 'params', settings.params ?? []));
  const commands = new Set(stringsOf('scan', 'commands', settings.commands ?? []));
  const syntax = syntaxOf('scan', settings.syntax);
  const problems: Problem[] = [];
  const cursor = new Cursor(toArgs(argv), syntax, { params, report: (problem) => problems.push(problem) });
  const result: ScanResult = { options: new Map(), positionals: [], rest: [], commands: [] };

  const addOption = (name: string, value: string | undefined): void => {
    let values = result.options.get(name);
    if (!values) result.options.set(name, (values = []));
    if (value !== undefined) values.push(value);
  };
  const addWord = (word: string): void => {
    const assignment = syntax.assignments && !cursor.hasEndedOptions && splitJoined(word, '', syntax);
    if (assignment && assignment.joined !== undefined && params.has(assignment.name)) {
      addOption(assignment.name, assignment.joined);
    } else if (commands.has(word)) result.commands.push(word);
    else {
      result.positionals.push(word);
      if (!syntax.interleave) cursor.hasEndedOptions = true;
    }
  };

  for (let read; (read = cursor.next());) {
    if (isOption(read)) {
      const value = params.has(read.name) ? cursor.value(true) : cursor.flagValue();
      addOption(read.name, value?.text);
    } else if (read.kind === 'value') addWord(read.text);
    else {
      if (syntax.terminator === 'keep') result.positionals.push(read.text);
      result.rest = cursor.rest();
    }
  }
  if (problems.length) throw usageError(problems);
  return result;
}
