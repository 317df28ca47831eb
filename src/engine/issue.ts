// Errors and warnings as plain data. They get their text in messages/, once it is known which arguments are secret.
import type { Rule } from '../declarations/options.js';
import type { Environment } from '../declarations/settings.js';
import type { Field, SpecialAlias } from '../table/field.js';
import type { Member, OptionTable, Subcommand } from '../table/option-table.js';
import type { OptionName } from '../table/scope.js';
import type { InvalidValue } from '../values/invalid-value.js';
import type { OptionError } from './argv/option-use.js';

/** A config object, and the file that it came from. */
export interface ConfigLayer {
  values: unknown;
  path?: string;
  /** The line number of a nested key, if the file's format can tell. */
  lineOf?(keys: readonly string[]): number | undefined;
}

/** A key in a config object, with the keys that lead to it. */
export interface ConfigLocation {
  layer: ConfigLayer;
  keys: readonly string[];
}

/**
 * How the next argument is read.
 * - `'options'`: `-k` is an option.
 * - `'positionals'`: after a positional with `interleave` off. `-k` is a positional, but `add` is still a subcommand.
 * - `'terminated'`: after `--`. `add` is a positional too.
 * - `'help'`: after `help`. `add` is the command to describe.
 */
export type ParseMode = 'options' | 'positionals' | 'terminated' | 'help';

/** What any issue may have. */
interface BaseIssue {
  /** The index in `ParseState.args` of the argument that is wrong. */
  index?: number;
  field?: Field;
  /** The user's text that the message quotes. */
  text?: string;
  /** For an option that was not understood, the offset in its argument where a value could start. */
  valueOffset?: number;
  /** The depth of the command that it is about. By default, that is the command being read. */
  depth?: number;
  config?: ConfigLocation;
  /** The `.env` file that it is in. */
  file?: { path: string; line?: number };
}

/** Why a param has no value: none follows, too few follow, it must be joined with `=`, or more letters follow in a cluster. */
export type MissingValueReason = 'none' | 'too-few' | 'unjoined' | 'clustered';

/** The kinds of issue, and the details of each. */
export interface IssueDetails {
  'unknown-option': { error: OptionError };
  'ambiguous-option': { error: OptionError };
  'lookalike-dash': { error: OptionError };
  /** `nextIndex` is the index of the argument that it could not take, or -1. */
  'missing-value': { option: OptionName; reason: MissingValueReason; nextIndex: number };
  'unexpected-value': { option: OptionName };
  'repeated-option': { option: OptionName };
  /** It has `option` if it came after an option, `envName` if from the environment, and `given` if from config or JSON. */
  'invalid-value': { field: Field; invalid: InvalidValue; option?: OptionName; envName?: string; given?: unknown };
  'unexpected-argument': { mode: ParseMode };
  /** A positional list received `count` arguments, which is fewer than its `arity`. */
  'too-few-values': { field: Field; count: number };
  'unknown-subcommand': object;
  'ambiguous-subcommand': { candidates: readonly Subcommand[] };
  'too-deep': object;
  'invalid-unicode': object;
  /** `members` are the keys that are valid there. In a group, its fields start at `offset`. */
  'unknown-key': { config: ConfigLocation; members: ReadonlyMap<string, Member>; offset: number };
  'not-an-object': { config: ConfigLocation };
  /** `first` is the other key that sets the same field. */
  'repeated-key': { config: ConfigLocation; first: readonly string[] };
  'missing-required': { field: Field };
  'missing-subcommand': object;
  'broken-rule': { rule: Rule; table: OptionTable; offset: number };
  /** A command's `validate` rejected its instance. */
  'invalid-command': { invalid: InvalidValue };
  /** The message reads: cannot read the `role` 'path'`via`: `cause`. */
  'bad-file': { role: string; via: string; cause: string; line?: number; tip?: string };
  /** In an argument file, a flag has more text after it on its line. */
  'text-after-flag': object;
  /** A plugin's hook threw. The message may quote a secret, also one from `env` that a stronger source overrides. */
  'plugin-error': { message: string; env: Environment };
}

/** One thing wrong with the input. The public `Problem` is an issue with its message. */
export type ParseIssue<Kind extends keyof IssueDetails = keyof IssueDetails> = {
  [Each in Kind]: BaseIssue & { kind: Each } & IssueDetails[Each];
}[Kind];

/** A sign that the command line is not read as it was meant. It becomes a warning, or a tip if the parse fails. */
export type UsageHint = { depth: number } & UsageHintDetails;

type UsageHintDetails =
  /** `--force false`, where `false` is read as a positional. */
  | { kind: 'spaced-boolean'; index: number; option: OptionName }
  /** A subcommand's name that comes too late, and is read as an argument of the default subcommand. */
  | { kind: 'misplaced-command'; index: number }
  /** Options after `--`, which are read as positionals. */
  | { kind: 'early-terminator'; index: number; fields: readonly Field[]; isFromPnpm: boolean }
  /** Options that `npm run` kept for itself. */
  | { kind: 'taken-by-npm'; options: readonly OptionName[]; script: string };

/** Something that works, but deserves a warning. */
export type ParseWarning = UsageHint | Deprecation | PluginWarning | UnknownKeyWarning;

/** An unknown config key under `unknownConfigKeys: 'warn'`, with the issue that it would otherwise be. */
export interface UnknownKeyWarning {
  kind: 'unknown-key';
  depth: number;
  issue: ParseIssue<'unknown-key'>;
}

/** A warning in a plugin's own words. It must not quote a value, which might be secret. */
export interface PluginWarning {
  kind: 'message';
  depth: number;
  message: string;
}

/** The use of something deprecated. */
export type Deprecation = { depth: number } & (
  | { kind: 'deprecated'; member: Field | Subcommand }
  /** `option` is the name that was typed. Without one, the alias was a subcommand's name or a config key. */
  | { kind: 'deprecated-alias'; member: Field | Subcommand; alias: SpecialAlias; option?: OptionName; isKey?: boolean }
);
