// Problems and warnings as the engine meets them. explain/ puts them into words, once it is known which are secret.
import type { Rule } from '../declarations/options.js';
import type { Field, SpecialAlias } from '../table/field.js';
import type { Member, OptionTable, Subcommand } from '../table/option-table.js';
import type { OptionName } from '../table/scope.js';
import type { InvalidValue } from '../values/invalid-value.js';
import type { OptionError } from './argv/option-use.js';

/** A config object, and the file that it came from. */
export interface ConfigLayer {
  values: unknown;
  path?: string;
  /** The line of the key at the end of `keys`, from 1, where the format tells. */
  lineOf?(keys: readonly string[]): number | undefined;
}

/** A place in a config object. */
export interface ConfigLocation {
  layer: ConfigLayer;
  keys: readonly string[];
}

/** How the next word is read. See `Walk.mode`. */
export type ParseMode = 'options' | 'positionals' | 'terminated' | 'help';

/** What any finding may have. */
interface BaseIssue {
  /** The position of the word at fault among the walk's words. */
  index?: number;
  field?: Field;
  /** The user's text that the message quotes. */
  text?: string;
  /** For an option that was not understood: where in its word a value could start. */
  valueOffset?: number;
  /** The command that it concerns; by default the one being read. */
  depth?: number;
  config?: ConfigLocation;
}

/** What a param got in place of its value: nothing, too few words, none joined, or more letters of its cluster. */
export type MissingValueReason = 'none' | 'short' | 'unjoined' | 'clustered';

/** What each kind of finding has of its own. */
export interface IssueDetails {
  'unknown-option': { error: OptionError };
  'ambiguous-option': { error: OptionError };
  'lookalike-dash': { error: OptionError };
  /** `nextAt` is the position of the word that it could not take. */
  'missing-value': { option: OptionName; reason: MissingValueReason; nextIndex: number };
  'unexpected-value': { option: OptionName };
  'repeated-option': { option: OptionName };
  /** From the words (through `option`, unless it is a positional), a variable, or config, where it was `given`. */
  'invalid-value': { field: Field; invalid: InvalidValue; option?: OptionName; envName?: string; given?: unknown };
  'unexpected-argument': { mode: ParseMode };
  'unknown-subcommand': object;
  'ambiguous-subcommand': { candidates: readonly Subcommand[] };
  'too-deep': object;
  'invalid-unicode': object;
  /** `members` are what the object at that place may name; a group's fields start at `offset`. */
  'unknown-key': { config: ConfigLocation; members: ReadonlyMap<string, Member>; offset: number };
  'not-an-object': { config: ConfigLocation };
  /** `first` is the key that gave the field already. */
  'repeated-key': { config: ConfigLocation; first: readonly string[] };
  'missing-required': { field: Field };
  'missing-subcommand': object;
  'broken-rule': { rule: Rule; table: OptionTable; offset: number };
  /** A command's `validate` refused. */
  'refused-command': { invalid: InvalidValue };
  /** `role` is what the sentence calls the file, and `via` says what named it. The reader words the `cause`. */
  'bad-file': { role: string; via: string; cause: string; line?: number; tip?: string };
  /** A flag, typed as `text`, that more follows on its line of a file. */
  'overfed-flag': object;
}

/** One thing wrong with the input; of one kind, if that is given. */
export type ParseIssue<Kind extends keyof IssueDetails = keyof IssueDetails> = {
  [Each in Kind]: BaseIssue & { kind: Each } & IssueDetails[Each];
}[Kind];

/** A line that is likely not read as it was meant. It is warned of, or is the tip if the line fails. */
export type UsageHint = { depth: number } &
  /** `true` or `false` at `at`, after a flag. */
  (
    | { kind: 'spaced-boolean'; index: number; option: OptionName }
    /** A subcommand's name at `at`, among the default subcommand's words. */
    | { kind: 'late-command'; index: number }
    /** Options after the `--` at `at`. */
    | { kind: 'early-terminator'; index: number; fields: readonly Field[]; isFromPnpm: boolean }
    /** Options that never reached the program. */
    | { kind: 'taken-by-npm'; options: readonly OptionName[]; script: string }
  );

/** Something that works, but deserves a warning. */
export type ParseWarning = UsageHint | Deprecation;

/** The use of something deprecated. */
export type Deprecation = { depth: number } & (
  | { kind: 'deprecated'; member: Field | Subcommand }
  /** `option` is how it was typed; without one, it was a subcommand's name or a config key. */
  | { kind: 'deprecated-alias'; member: Field | Subcommand; alias: SpecialAlias; option?: OptionName; isKey?: boolean }
);
