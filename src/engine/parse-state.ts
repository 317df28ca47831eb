import type { CommandClass } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import type { Sources } from '../declarations/source-store.js';
import type { EarlyExit } from '../errors.js';
import type { OptionName, Scope } from '../table/scope.js';
import type { Field, Subcommand } from '../table/option-table.js';
import type { Source } from '../values/source.js';
import type { ParseIssue, ParseMode, ParseWarning } from './issue.js';
import type { InternalHooks } from './plugins.js';

/** One chosen command, and what has been gathered for it. Its instance is not touched until all is well. */
export interface CommandState {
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
  positionalCount: number;
  /** The positions of the words from a list on, where fields follow it: which gets which depends on their number. */
  pendingPositionals: number[] | undefined;
  /** The position of its first word. */
  startIndex: number;
}

/** Where a word came from, once a plugin has inserted any. */
export interface ArgOrigin {
  /** Its index in argv, or that of the word that it replaces; none for a defaults file. */
  index: number | undefined;
  file?: { path: string; line: number };
}

/** A word that a plugin inserts. */
export interface InsertedArg {
  arg: string;
  origin: ArgOrigin;
}

/** What watches a walk, for `argclass/trace`. */
export interface Tracer {
  /** These two stand in for the engine's functions of the same names, and call them. */
  applyOption: (
    state: ParseState,
    option: OptionName,
    text: string | undefined,
    isClosed: boolean,
    index: number,
  ) => boolean;
  setFromText: (state: ParseState, command: CommandState, field: Field, text: string, index: number) => void;
  /** After every source, and before the checks. */
  end?(): void;
}

/** The inside of a plugin. */
export type PluginHooks = InternalHooks<ParseState>;

/** How deep subcommands nest at most. Only a class that contains itself gets there. */
export const MAX_DEPTH = 100;

/** A file that brings the findings past this is given up: it is hardly the file meant, and they would fill the heap. */
export const MAX_ISSUES = 25_000;

/** Starts a level. */
export function createCommandState(scope: Scope, instance: object, start: number): CommandState {
  const slots = scope.table.fields.length;
  return {
    scope,
    instance,
    values: new Array<unknown>(slots),
    sources: new Array<undefined>(slots + 1),
    positionalCount: 0,
    pendingPositionals: undefined,
    startIndex: start,
  };
}

/** The state of one pass over the words. */
export class ParseState {
  /** The words as given. */
  declare readonly argv: readonly string[];
  /** The words read so far and the next; all of argv, until a plugin inserts any. */
  declare args: readonly string[];
  /** The position of the next word. */
  declare index: number;
  /** The chosen commands from the root down, and the deepest of them. */
  declare readonly commands: CommandState[];
  declare command: CommandState;
  /**
   * How the next word is read. `'options'`: `-k` is an option. `'positionals'`: after `a` with `interleave` off;
   * `-k` is a positional, though `add` is still a subcommand. `'terminated'`: after `--`; `add` is a positional too.
   * `'help'`: after `help`; `add` is the command to describe.
   */
  declare mode: ParseMode;
  declare readonly settings: Settings | undefined;
  declare plugins: readonly PluginHooks[] | undefined;
  declare issues: ParseIssue[] | undefined;
  /** A built-in option that was given, which ends the walk. */
  declare earlyExit: { kind: EarlyExit['kind']; value?: string; isShort?: boolean } | undefined;
  /** A lazy subcommand that must load before the walk can go on. With `isLookedAt` it is not chosen yet. */
  declare loading: { subcommand: Subcommand; promise: PromiseLike<unknown>; isLookahead?: boolean } | undefined;

  // The rest are rare, and so are not set until needed.

  declare warnings?: ParseWarning[];
  /** The line is still being typed: built-in options do not end it, and no default subcommand is chosen at its end. */
  declare isPartial?: boolean;
  /** A param that would have taken another word, had there been one, and how many it has if it needs several. */
  declare awaiting?: { option: OptionName; isOptional: boolean; taken?: number };
  /** Classes that are known already, so that their subcommands need not load. */
  declare loadedClasses?: ReadonlyMap<Subcommand | undefined, CommandClass>;
  /** Nothing is required of the commands down to this depth, since something `standalone` was given. */
  declare requiredWaivedDepth?: number;
  /** The position of an unknown subcommand; nothing after it is reported. */
  declare unknownSubcommandIndex?: number;
  /** The path of a file that was given up. Nothing more is read, and nothing else reported. */
  declare abandonedFile?: string;
  /** The position of the `--` that ended the options, and how many positionals came before it. */
  declare terminator?: { index: number; positionalCount: number };
  /** The position after an unknown option, whose value may stand there. */
  declare unknownOptionValueIndex?: number;
  /** For each word that holds a secret, the offset where it starts. */
  declare secretOffsets?: Map<number, number>;
  /** The names of the plugins' flags that were given. */
  declare pluginFlags?: Set<string>;
  declare tracer?: Tracer;
  /** By position. */
  declare origins?: ArgOrigin[];
  /** Words not yet in `words`, the next one last. */
  declare queue?: InsertedArg[];

  constructor(scope: Scope, instance: object, argv: readonly string[], settings: Settings | undefined) {
    this.argv = argv;
    this.args = argv;
    this.index = 0;
    this.command = createCommandState(scope, instance, 0);
    this.commands = [this.command];
    this.mode = 'options';
    this.settings = settings;
    this.plugins = scope.plugins;
    this.issues = undefined;
    this.earlyExit = undefined;
    this.loading = undefined;
  }

  /** The next word, which stays unread until `at` moves on. */
  peek(): string | undefined {
    if (this.index < this.args.length) return this.args[this.index];
    const next = this.queue?.pop();
    if (next) {
      (this.args as string[]).push(next.arg);
      this.origins?.push(next.origin);
    }
    return next?.arg;
  }

  /** Puts words before the next one. */
  insert(insertions: readonly InsertedArg[]): void {
    if (!this.queue) {
      this.queue = [];
      this.origins = this.args.map((_, index) => ({ index }));
      this.args = [...this.args];
    }
    while (this.args.length > this.index) {
      this.queue.push({ arg: (this.args as string[]).pop() as string, origin: this.origins?.pop() as ArgOrigin });
    }
    for (let at = insertions.length; at--;) this.queue.push(insertions[at] as InsertedArg);
  }

  /** Where the word at a position came from. */
  originOf(at: number): ArgOrigin {
    return this.origins?.[at] ?? { index: at };
  }

  /** A field's source as `sourceOf` gives it. The words of a defaults file have no index, and count as config. */
  publicSource(source: number | Source): Source {
    if (typeof source !== 'number') return source;
    const { index, file } = this.originOf(source);
    return index === undefined ? { from: 'config', path: file?.path } : { from: 'argv', index };
  }

  /** Notes something to warn of. */
  warn(warning: ParseWarning): void {
    (this.warnings ??= []).push(warning);
  }

  /** Notes a problem. */
  report(issue: ParseIssue): void {
    issue.depth ??= this.commands.length - 1;
    if ((this.issues ??= []).push(issue) <= MAX_ISSUES) return;
    this.abandonedFile ??= issue.config?.layer.path ?? this.origins?.[issue.index ?? -1]?.file?.path;
    if (this.abandonedFile) this.queue?.splice(0);
  }
}
