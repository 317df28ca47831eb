// The state of one parse. Values are collected here, and the user's instances are only written once all of them are valid.
import type { CommandClass } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import type { Sources } from '../declarations/source-store.js';
import { EarlyExit } from '../errors.js';
import type { Field } from '../table/field.js';
import type { Subcommand } from '../table/option-table.js';
import type { OptionName, Scope } from '../table/scope.js';
import { withPathSettings, type Source } from '../values/source.js';
import type { ParseIssue, ParseMode, ParseWarning } from './issue.js';
import type { EnvLayer, InternalHooks } from './plugins.js';
import type { Coroutine } from './coroutine.js';

/** A chosen command, and the values collected for it so far. */
export interface CommandState {
  scope: Scope;
  instance: object;
  /** The value of each field, by the field's index. */
  values: unknown[];
  /**
   * Where each field was given, by the field's index, even if its value was invalid. A number is the index of an
   * argument. One more entry at the end holds the index of the argument that named the subcommand.
   */
  sources: Sources;
  /** How many positional arguments it has received. */
  positionalCount: number;
  /** Indexes of positionals that cannot be assigned until all are counted, as in `cp <sources...> <target>`. */
  pendingPositionals?: number[];
  /** The index of its first argument. */
  startIndex: number;
}

/** Where an argument came from. This differs from its index once a plugin has inserted arguments. */
export interface ArgOrigin {
  /** Its index in `argv`, or that of the `@file` that it came from. The arguments of a defaults file have none. */
  index: number | undefined;
  file?: { path: string; line: number };
}

/** An argument that a plugin inserts. */
export interface InsertedArg {
  arg: string;
  origin: ArgOrigin;
}

/** The bookkeeping for arguments that were inserted or moved. */
export interface Insertions {
  /** The origin of each of `args`. */
  origins: ArgOrigin[];
  /** The arguments that are not in `args` yet, in reverse order. */
  queue: InsertedArg[];
}

/** What keeps one error from causing more errors. */
export interface Recovery {
  /** The index of an unknown subcommand. Nothing after it is reported. */
  unknownSubcommandIndex?: number;
  /** The index after an unknown option. The argument there may be that option's value. */
  unknownOptionValueIndex?: number;
  /** The path of a file with more than `MAX_ISSUES` issues. Nothing more is read, and nothing else is reported. */
  abandonedFile?: string;
}

/** The progress of loading lazy subcommands. */
export interface LazyLoading {
  /** A subcommand that must load before the parse can go on. With `isLookahead`, it has not been chosen yet. */
  pending?: { subcommand: Subcommand; promise: PromiseLike<unknown>; isLookahead?: boolean };
  /** The classes that are known already, so that their subcommands need not load. */
  classes?: ReadonlyMap<Subcommand | undefined, CommandClass>;
}

/** A command line that is still being typed. `--help` does not end it, and no default subcommand is chosen at its end. */
export interface CompletionParse {
  /** A param that would take the next argument, and how many values it has if it needs several. */
  awaiting?: { option: OptionName; isOptional: boolean; taken?: number };
}

/** A call of a field's `validate` that has returned a promise. */
export interface PendingValidation {
  /** Resolves to the issue if the value is refused. It never rejects. */
  issue: Promise<ParseIssue | undefined>;
  /** How many issues had been reported when it was called. */
  position: number;
}

/** What one source gave a field that has `merge`, in the command at `depth`. */
export interface MergedPart {
  source: number | Source;
  value: unknown;
  precedence: number;
  depth: number;
}

/** What the sources have given a field that has `merge`. */
export interface MergedField {
  /** The weakest comes first. */
  parts: MergedPart[];
  /** The precedence of the source that emptied the field. Weaker ones are not read. */
  minPrecedence: number;
}

/** Lets `argclass/trace` watch a parse. */
export interface Tracer {
  /** These two are called in place of the engine's functions of the same names, and call them in turn. */
  applyOption: (
    state: ParseState,
    option: OptionName,
    text: string | undefined,
    skipsOptional: boolean,
    index: number,
  ) => boolean;
  setFromText: (state: ParseState, command: CommandState, field: Field, text: string, index: number) => void;
  /** Called by a plugin for each file that it looks for. `outcome` is a few words: `read`, `not found`. */
  noteFile(path: string, outcome: string): void;
  /** Called after every source has been read, and before the checks. */
  end?(): Coroutine<void>;
}

/** The hooks of a plugin, as the engine calls them. */
export type PluginHooks = InternalHooks<ParseState>;

/** How deep subcommands may nest. Only a class that contains itself gets this far. */
export const MAX_DEPTH = 100;

/** A file that causes more issues than this is abandoned. It is hardly the right file, and they would fill the heap. */
export const MAX_ISSUES = 25_000;

/** Creates the state of a command whose arguments start at `startIndex`. */
export function createCommandState(scope: Scope, instance: object, startIndex: number): CommandState {
  const fieldCount = scope.table.fields.length;
  return {
    scope,
    instance,
    values: new Array<unknown>(fieldCount),
    sources: new Array<undefined>(fieldCount + 1),
    positionalCount: 0,
    startIndex,
  };
}

/** The state of one parse. `declare` keeps a property from being created before it is needed, which would slow a start. */
export class ParseState {
  /** The arguments as they were given, or as the plugins' `args` hooks returned them. */
  declare argv: readonly string[];
  /** The arguments being read. They are `argv` until a plugin inserts some, and then grow as they are read. */
  declare args: readonly string[];
  /** The index in `args` of the next argument. */
  index = 0;
  /** The chosen commands from the root down. */
  declare readonly commands: CommandState[];
  /** The last of `commands`, whose arguments are being read. */
  declare command: CommandState;
  mode: ParseMode = 'options';
  declare readonly settings: Settings | undefined;
  declare plugins: readonly PluginHooks[] | undefined;
  /**
   * What to do when the program's own code returns a promise: wait for it (`run`), throw a `SchemaError` (`parseInto`),
   * or do without it where possible (completion and `toArgv`).
   */
  asyncMode: 'await' | 'throw' | 'skip' = 'skip';
  declare issues?: ParseIssue[];
  declare warnings?: ParseWarning[];
  /** The built-in option that ended the parse, such as `--help`. */
  declare earlyExit?: { kind: EarlyExit['kind']; value?: string; isShort?: boolean };
  /** The index of the `--` that ended the options, and how many positionals came before it. */
  declare terminator?: { index: number; positionalCount: number };

  // Each of the following is the whole state of one feature.

  readonly recovery: Recovery = {};
  readonly lazy: LazyLoading = {};
  declare insertions?: Insertions;
  /** Set while the command line is read only to complete it, after Tab. */
  declare completion?: CompletionParse;
  /** For the index of each argument that holds a secret, the offset in it where the secret starts. */
  declare secretOffsets?: Map<number, number>;
  /** The variables that plugins have supplied so far, the strongest first. */
  declare envLayers?: EnvLayer[];
  /** The precedence of the sources whose kind does not decide it. See `precedenceOf`. */
  declare precedences?: Map<Source, number>;
  /** The fields that have `merge`. See `mergedFieldOf`. */
  declare merges?: Map<string, MergedField>;
  declare pendingValidations?: PendingValidation[];
  /** The names of the plugins' flags that were given. */
  declare pluginFlags?: Set<string>;
  declare tracer?: Tracer;

  constructor(scope: Scope, instance: object, argv: readonly string[], settings: Settings | undefined) {
    this.argv = argv;
    this.args = argv;
    this.command = createCommandState(scope, instance, 0);
    this.commands = [this.command];
    this.settings = settings;
    this.plugins = scope.plugins as readonly PluginHooks[] | undefined;
  }

  /** Returns the next argument without consuming it. Increment `index` to consume it. */
  peek(): string | undefined {
    if (this.index < this.args.length) return this.args[this.index];
    const next = this.insertions?.queue.pop();
    if (!next) return undefined;
    (this.args as string[]).push(next.arg);
    this.insertions?.origins.push(next.origin);
    return next.arg;
  }

  /** Where the argument at an index of `args` came from. */
  originOf(index: number): ArgOrigin {
    return this.insertions?.origins[index] ?? { index };
  }

  /** A field's source as `sourceOf` returns it. The arguments of a defaults file count as config. */
  publicSource(source: number | Source): Source {
    if (typeof source !== 'number') return source;
    const { index, file } = this.originOf(source);
    const result: Source = index === undefined ? { from: 'config', path: file?.path } : { from: 'argv', index };
    return withPathSettings(result, this.settings);
  }

  /** Records a warning. */
  warn(warning: ParseWarning): void {
    (this.warnings ??= []).push(warning);
  }

  /** Records an issue. The parse goes on, so that the user hears of every issue at once. */
  report(issue: ParseIssue): void {
    issue.depth ??= this.commands.length - 1;
    this.issues ??= [];
    this.issues.push(issue);
    if (this.issues.length <= MAX_ISSUES) return;
    this.recovery.abandonedFile ??= issue.config?.layer.path ?? this.originOf(issue.index ?? -1).file?.path;
    if (this.recovery.abandonedFile) this.insertions?.queue.splice(0);
  }
}
