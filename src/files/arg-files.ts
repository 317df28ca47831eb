import type { Plugin } from '../declarations/options.js';
import type { PluginHooks, Walk } from '../engine/walk.js';
import { hasRoom } from '../engine/words/positionals.js';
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
  const progresses = new WeakMap<Walk, Progress>();

  /** Reads the file that the word at `at` names, or else the defaults file. */
  function read(walk: Walk, written: string, at: number | undefined): void {
    const progress = progresses.get(walk) ?? {
      maxBytes,
      bytes: 0,
      files: 0,
      words: 0,
      isStopped: false,
      reported: new Set(),
    };
    progresses.set(walk, progress);
    if (progress.isStopped) return;
    const origin: FileOrigin = at === undefined ? { index: undefined } : walk.originOf(at);
    const path = locate(walk, written, origin);
    try {
      include(walk, path, origin, format === 'shell' ? readShell : readLines, progress);
    } catch (error) {
      if (!(error instanceof BadFile)) throw error;
      // After an unknown option, the word may be that option's value.
      if (error.isMissing && (at === undefined || (at === walk.doubtfulAt && !hasRoom(walk.level)))) return;
      progress.isStopped = error.isOverLimit;
      const fault = `${origin.index} ${path} ${error.message}`;
      if (progress.reported.has(fault)) return;
      progress.reported.add(fault);
      if (error.isMissing && hasRoom(walk.level)) error.tip = "to pass a word that starts with '@', write '@@'";
      walk.report({ ...findingOf(error, at === undefined ? 'defaults file' : 'argument file', path), at });
    }
  }

  const plugin: PluginHooks = {
    pluginName: 'argFiles',
    start(walk) {
      if (defaults) read(walk, defaults, undefined);
    },
    claims(walk, at) {
      const form = (walk.origins?.[at] as FileOrigin | undefined)?.form;
      if (form === 'final' || walk.lostAt !== undefined) return false;
      const word = walk.words[at] as string;
      return isMarked(word) || (form === 'line' && readOptionLine(walk.level.scope, word) !== undefined);
    },
    expand(walk, at) {
      const word = walk.words[at] as string;
      if (!isMarked(word)) rewriteLine(walk, at);
      else if (word[1] === '@') rewrite(walk, at, [word.slice(1)]);
      else read(walk, word.slice(1), at);
    },
    escape: (word) => (isMarked(word) ? `@${word}` : word),
  };
  return plugin;
}
