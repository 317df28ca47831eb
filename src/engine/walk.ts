import type { CommandClass } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import type { Sources } from '../declarations/sources.js';
import type { EarlyExit } from '../errors.js';
import type { OptionName, Scope } from '../table/scope.js';
import type { Field, Subcommand } from '../table/table.js';
import type { Source } from '../values/source.js';
import type { Finding, Mode, Notice } from './finding.js';
import type { HooksOn } from './plugins.js';

/** One chosen command, and what has been gathered for it. Its instance is not touched until all is well. */
export interface Level {
  scope: Scope;
  instance: object;
  /** By slot. */
  values: unknown[];
  /**
   * By slot, set even where the value was bad; a number is a word's position. One more, after the last slot,
   * is for the subcommand.
   */
  sources: Sources;
  /** How many positional words it has. */
  placed: number;
  /** The positions of the words from a list on, where fields follow it: which gets which depends on their number. */
  unshared: number[] | undefined;
  /** The position of its first word. */
  start: number;
}

/** Where a word came from, once a plugin has inserted any. */
export interface Origin {
  /** Its index in argv, or that of the word that it replaces; none for a defaults file. */
  index: number | undefined;
  file?: { path: string; line: number };
}

/** A word that a plugin inserts. */
export interface Insertion {
  word: string;
  origin: Origin;
}

/** What watches a walk, for `argclass/trace`. */
export interface Tracer {
  /** These two stand in for the engine's functions of the same names, and call them. */
  useOption: (walk: Walk, option: OptionName, text: string | undefined, isClosed: boolean, at: number) => boolean;
  giveText: (walk: Walk, level: Level, field: Field, text: string, at: number) => void;
  /** After every source, and before the checks. */
  end?(): void;
}

/** The inside of a plugin. */
export type PluginHooks = HooksOn<Walk>;

/** How deep subcommands nest at most. Only a class that contains itself gets there. */
export const DEEPEST = 100;

/** A file that brings the findings past this is given up: it is hardly the file meant, and they would fill the heap. */
export const MOST_FINDINGS = 25_000;

/** Starts a level. */
export function newLevel(scope: Scope, instance: object, start: number): Level {
  const slots = scope.table.fields.length;
  return {
    scope,
    instance,
    values: new Array<unknown>(slots),
    sources: new Array<undefined>(slots + 1),
    placed: 0,
    unshared: undefined,
    start,
  };
}

/** The state of one pass over the words. */
export class Walk {
  /** The words as given. */
  declare readonly argv: readonly string[];
  /** The words read so far and the next; all of argv, until a plugin inserts any. */
  declare words: readonly string[];
  /** The position of the next word. */
  declare at: number;
  /** The chosen commands from the root down, and the deepest of them. */
  declare readonly levels: Level[];
  declare level: Level;
  /**
   * How the next word is read. `'options'`: `-k` is an option. `'positionals'`: after `a` with `interleave` off;
   * `-k` is a positional, though `add` is still a subcommand. `'terminated'`: after `--`; `add` is a positional too.
   * `'help'`: after `help`; `add` is the command to describe.
   */
  declare mode: Mode;
  declare readonly settings: Settings | undefined;
  declare plugins: readonly PluginHooks[] | undefined;
  declare findings: Finding[] | undefined;
  /** A built-in option that was given, which ends the walk. */
  declare exit: { kind: EarlyExit['kind']; value?: string; isShort?: boolean } | undefined;
  /** A lazy subcommand that must load before the walk can go on. With `isLookedAt` it is not chosen yet. */
  declare loading: { subcommand: Subcommand; promise: PromiseLike<unknown>; isLookedAt?: boolean } | undefined;

  // The rest are rare, and so are not set until needed.

  declare notices?: Notice[];
  /** The line is still being typed: built-in options do not end it, and no default subcommand is chosen at its end. */
  declare isPartial?: boolean;
  /** A param that would have taken another word, had there been one, and how many it has if it needs several. */
  declare awaiting?: { option: OptionName; isOptional: boolean; taken?: number };
  /** Classes that are known already, so that their subcommands need not load. */
  declare loaded?: ReadonlyMap<Subcommand | undefined, CommandClass>;
  /** Nothing is required of the commands down to this depth, since something `standalone` was given. */
  declare excusedDepth?: number;
  /** The position of an unknown subcommand; nothing after it is reported. */
  declare lostAt?: number;
  /** The path of a file that was given up. Nothing more is read, and nothing else reported. */
  declare hopelessFile?: string;
  /** The position of the `--` that ended the options, and how many positionals came before it. */
  declare terminator?: { at: number; placed: number };
  /** The position after an unknown option, whose value may stand there. */
  declare doubtfulAt?: number;
  /** For each word that holds a secret, the offset where it starts. */
  declare secretAt?: Map<number, number>;
  /** The names of the plugins' flags that were given. */
  declare pluginFlags?: Set<string>;
  declare tracer?: Tracer;
  /** By position. */
  declare origins?: Origin[];
  /** Words not yet in `words`, the next one last. */
  declare queue?: Insertion[];

  constructor(scope: Scope, instance: object, argv: readonly string[], settings: Settings | undefined) {
    this.argv = argv;
    this.words = argv;
    this.at = 0;
    this.level = newLevel(scope, instance, 0);
    this.levels = [this.level];
    this.mode = 'options';
    this.settings = settings;
    this.plugins = scope.plugins;
    this.findings = undefined;
    this.exit = undefined;
    this.loading = undefined;
  }

  /** The next word, which stays unread until `at` moves on. */
  peek(): string | undefined {
    if (this.at < this.words.length) return this.words[this.at];
    const next = this.queue?.pop();
    if (next) {
      (this.words as string[]).push(next.word);
      this.origins?.push(next.origin);
    }
    return next?.word;
  }

  /** Puts words before the next one. */
  insert(insertions: readonly Insertion[]): void {
    if (!this.queue) {
      this.queue = [];
      this.origins = this.words.map((_, index) => ({ index }));
      this.words = [...this.words];
    }
    while (this.words.length > this.at) {
      this.queue.push({ word: (this.words as string[]).pop() as string, origin: this.origins?.pop() as Origin });
    }
    for (let at = insertions.length; at--;) this.queue.push(insertions[at] as Insertion);
  }

  /** Where the word at a position came from. */
  originOf(at: number): Origin {
    return this.origins?.[at] ?? { index: at };
  }

  /** A field's source as `sourceOf` gives it. The words of a defaults file have no index, and count as config. */
  publicSource(source: number | Source): Source {
    if (typeof source !== 'number') return source;
    const { index, file } = this.originOf(source);
    return index === undefined ? { from: 'config', path: file?.path } : { from: 'argv', index };
  }

  /** Notes something to warn of. */
  notice(notice: Notice): void {
    (this.notices ??= []).push(notice);
  }

  /** Notes a problem. */
  report(finding: Finding): void {
    finding.depth ??= this.levels.length - 1;
    if ((this.findings ??= []).push(finding) <= MOST_FINDINGS) return;
    this.hopelessFile ??= finding.config?.layer.path ?? this.origins?.[finding.at ?? -1]?.file?.path;
    if (this.hopelessFile) this.queue?.splice(0);
  }
}
