import type { Plugin } from '../../declarations/options.js';
import { acceptsPositional } from '../../engine/argv/positionals.js';
import type { ParseState, PluginHooks } from '../../engine/parse-state.js';
import { PLUGIN_API_VERSION } from '../../table/scope.js';
import { BadFile, toIssue } from '../bad-file.js';
import { checkOptions, DEFAULT_MAX_BYTES, isNonEmptyString } from '../plugin-options.js';
import { isAbsent } from '../read.js';
import { splitLines, splitShell, type Splitter } from './formats.js';
import { includeFile, resolveIncludePath, type FileOrigin, type Usage } from './include.js';
import { parseOptionLine } from './option-line.js';
import { replaceArg, replaceOptionLine } from './rewrite.js';

/** The options of `argFiles`. */
export interface ArgFilesOptions {
  /** A file that is read before the command line, if it exists. `~` is the home directory. */
  defaults?: string;
  /** `'lines'` (the default): one argument, or an option with its value, on each line. `'shell'`: as `splitArgs`. */
  format?: 'lines' | 'shell';
  /** The most that one parse reads from all argument files together. Default: 64 MiB. */
  maxBytes?: number;
}

/** What the plugin keeps for one parse. */
interface Reader extends Usage {
  split: Splitter;
  /** A limit has been reached and reported, so no more files are read. */
  isStopped: boolean;
  /** The errors that have been reported, so that a file that is included twice is reported once. */
  reported: Set<string>;
}

const startsWithAt = (arg: string): boolean => arg[0] === '@' && arg.length > 1;

/** The plugin that replaces `@path` on the command line with the arguments in that file. */
export function argFiles(options: ArgFilesOptions = {}): Plugin {
  checkOptions('argFiles', options, {
    defaults: ['a path', isNonEmptyString],
    format: ["'lines' or 'shell'", (value) => value === 'lines' || value === 'shell'],
  });
  const { defaults, format, maxBytes = DEFAULT_MAX_BYTES } = options;
  const split = format === 'shell' ? splitShell : splitLines;
  const readers = new WeakMap<ParseState, Reader>();

  function readerFor(state: ParseState): Reader {
    if (!readers.has(state))
      readers.set(state, { split, maxBytes, bytes: 0, files: 0, args: 0, isStopped: false, reported: new Set() });
    return readers.get(state) as Reader;
  }

  const plugin: PluginHooks = {
    pluginName: 'argFiles',
    apiVersion: PLUGIN_API_VERSION,
    start(state) {
      if (defaults) readFile(state, readerFor(state), defaults, undefined);
    },
    claims(state, index) {
      const stage = (state.insertions?.origins[index] as FileOrigin | undefined)?.stage;
      if (stage === 'final' || state.recovery.unknownSubcommandIndex !== undefined) return false;
      const arg = state.args[index] as string;
      return startsWithAt(arg) || (stage === 'line' && parseOptionLine(state.command.scope, arg) !== undefined);
    },
    expand(state, index) {
      const arg = state.args[index] as string;
      if (!startsWithAt(arg)) replaceOptionLine(state, index);
      else if (arg[1] === '@') replaceArg(state, index, [arg.slice(1)]);
      else readFile(state, readerFor(state), arg.slice(1), index);
    },
    escape: (arg) => (startsWithAt(arg) ? `@${arg}` : arg),
  };
  return plugin;
}

/** Inserts the arguments of the file that the argument at `index` names. Without an index, it is the defaults file. */
function readFile(state: ParseState, reader: Reader, written: string, index: number | undefined): void {
  if (reader.isStopped) return;
  const isDefaults = index === undefined;
  const origin: FileOrigin = isDefaults ? { index: undefined } : state.originOf(index);
  const path = resolveIncludePath(state, written, origin);
  if (isDefaults && isAbsent(path)) return;
  try {
    includeFile(state, path, origin, reader.split, reader);
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    if (error.isMissing && mayBeUnknownOptionValue(state, index)) return;
    reader.isStopped = error.isOverLimit;
    const key = `${origin.index} ${path} ${error.message}`;
    if (reader.reported.has(key)) return;
    reader.reported.add(key);
    if (error.isMissing && acceptsPositional(state.command))
      error.tip = "to pass an argument that starts with '@', write '@@'";
    state.report({ ...toIssue(error, isDefaults ? 'defaults file' : 'argument file', path), index });
  }
}

/** In `--usr @ada`, the unknown option is the only error. */
function mayBeUnknownOptionValue(state: ParseState, index: number | undefined): boolean {
  return index !== undefined && index === state.recovery.unknownOptionValueIndex && !acceptsPositional(state.command);
}
