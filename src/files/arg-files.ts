import type { Plugin } from '../declarations/options.js';
import type { PluginHooks, ParseState } from '../engine/parse-state.js';
import { acceptsPositional } from '../engine/argv/positionals.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { BadFile, findingOf } from './bad-file.js';
import { readLines, readShell } from './formats.js';
import { include, locate, type FileOrigin, type Tally } from './include.js';
import { readOptionLine } from './option-line.js';
import { checkOptions, DEFAULT_MAX_BYTES, isText } from './plugin-options.js';
import { rewrite, rewriteLine } from './rewrite.js';

/** The options of `argFiles`. */
export interface ArgFilesOptions {
  /** A file that is read before the command line, if it exists. `~` is the home folder. */
  defaults?: string;
  /** `'lines'` (the default): a word, or an option with its value, on each line. `'shell'`: as `splitArgs`. */
  format?: 'lines' | 'shell';
  /** The most that one parse reads from all argument files together. Default: 64 MiB. */
  maxBytes?: number;
}

/** One parse's use of files. */
interface Progress extends Tally {
  /** A limit is used up, which is said once. */
  isStopped: boolean;
  /** The faults reported, since a file that is included twice has its faults twice. */
  reported: Set<string>;
}

const isMarked = (word: string): boolean => word[0] === '@' && word.length > 1;

/** The plugin that replaces `@path` on the command line by the words in that file. */
export function argFiles(options: ArgFilesOptions = {}): Plugin {
  checkOptions('argFiles', options, {
    defaults: ['a path', isText],
    format: ["'lines' or 'shell'", (value) => value === 'lines' || value === 'shell'],
  });
  const { defaults, format, maxBytes = DEFAULT_MAX_BYTES } = options;
  const progresses = new WeakMap<ParseState, Progress>();

  /** Reads the file that the word at `at` names, or else the defaults file. */
  function read(state: ParseState, written: string, at: number | undefined): void {
    const progress = progresses.get(state) ?? {
      maxBytes,
      bytes: 0,
      files: 0,
      words: 0,
      isStopped: false,
      reported: new Set(),
    };
    progresses.set(state, progress);
    if (progress.isStopped) return;
    const origin: FileOrigin = at === undefined ? { index: undefined } : state.originOf(at);
    const path = locate(state, written, origin);
    try {
      include(state, path, origin, format === 'shell' ? readShell : readLines, progress);
    } catch (error) {
      if (!(error instanceof BadFile)) throw error;
      // After an unknown option, the word may be that option's value.
      if (
        error.isMissing &&
        (at === undefined || (at === state.recovery.unknownOptionValueIndex && !acceptsPositional(state.command)))
      )
        return;
      progress.isStopped = error.isOverLimit;
      const fault = `${origin.index} ${path} ${error.message}`;
      if (progress.reported.has(fault)) return;
      progress.reported.add(fault);
      if (error.isMissing && acceptsPositional(state.command))
        error.tip = "to pass a word that starts with '@', write '@@'";
      state.report({ ...findingOf(error, at === undefined ? 'defaults file' : 'argument file', path), index: at });
    }
  }

  const plugin: PluginHooks = {
    pluginName: 'argFiles',
    apiVersion: PLUGIN_API_VERSION,
    start(state) {
      if (defaults) read(state, defaults, undefined);
    },
    claims(state, at) {
      const form = (state.insertions?.origins[at] as FileOrigin | undefined)?.form;
      if (form === 'final' || state.recovery.unknownSubcommandIndex !== undefined) return false;
      const word = state.args[at] as string;
      return isMarked(word) || (form === 'line' && readOptionLine(state.command.scope, word) !== undefined);
    },
    expand(state, at) {
      const word = state.args[at] as string;
      if (!isMarked(word)) rewriteLine(state, at);
      else if (word[1] === '@') rewrite(state, at, [word.slice(1)]);
      else read(state, word.slice(1), at);
    },
    escape: (word) => (isMarked(word) ? `@${word}` : word),
  };
  return plugin;
}
