// Problems and warnings as the engine meets them. explain/ puts them into words, once it is known which are secret.
import type { Rule } from '../declarations/options.js';
import type { OptionName } from '../table/scope.js';
import type { Field, MarkedAlias, Member, Subcommand, Table } from '../table/table.js';
import type { Refusal } from '../values/refusal.js';
import type { Fault } from './words/reading.js';

/** A config object, and the file that it came from. */
export interface ConfigLayer {
  values: unknown;
  path?: string;
  /** The line of the key at the end of `keys`, from 1, where the format tells. */
  lineOf?(keys: readonly string[]): number | undefined;
}

/** A place in a config object. */
export interface ConfigPlace {
  layer: ConfigLayer;
  keys: readonly string[];
}

/** How the next word is read. See `Walk.mode`. */
export type Mode = 'options' | 'positionals' | 'terminated' | 'help';

/** What any finding may have. */
interface Found {
  /** The position of the word at fault among the walk's words. */
  at?: number;
  field?: Field;
  /** The user's text that the message quotes. */
  text?: string;
  /** For an option that was not understood: where in its word a value could start. */
  valueAt?: number;
  /** The command that it concerns; by default the one being read. */
  depth?: number;
  config?: ConfigPlace;
}

/** What a param got in place of its value: nothing, too few words, none joined, or more letters of its cluster. */
export type Lack = 'none' | 'short' | 'unjoined' | 'clustered';

/** What each kind of finding has of its own. */
export interface FindingKinds {
  'unknown-option': { fault: Fault };
  'ambiguous-option': { fault: Fault };
  'lookalike-dash': { fault: Fault };
  /** `nextAt` is the position of the word that it could not take. */
  'missing-value': { option: OptionName; got: Lack; nextAt: number };
  'unexpected-value': { option: OptionName };
  'repeated-option': { option: OptionName };
  /** From the words (through `option`, unless it is a positional), a variable, or config, where it was `given`. */
  'invalid-value': { field: Field; refusal: Refusal; option?: OptionName; variable?: string; given?: unknown };
  'unexpected-argument': { mode: Mode };
  'unknown-subcommand': object;
  'ambiguous-subcommand': { fitting: readonly Subcommand[] };
  'too-deep': object;
  'invalid-unicode': object;
  /** `members` are what the object at that place may name; a group's fields start at `offset`. */
  'unknown-key': { config: ConfigPlace; members: ReadonlyMap<string, Member>; offset: number };
  'not-an-object': { config: ConfigPlace };
  /** `first` is the key that gave the field already. */
  'repeated-key': { config: ConfigPlace; first: readonly string[] };
  'missing-required': { field: Field };
  'missing-subcommand': object;
  'broken-rule': { rule: Rule; table: Table; offset: number };
  /** A command's `validate` refused. */
  'refused-command': { refusal: Refusal };
  /** `role` is what the sentence calls the file, and `via` says what named it. The reader words the `cause`. */
  'bad-file': { role: string; via: string; cause: string; line?: number; tip?: string };
  /** A flag, typed as `text`, that more follows on its line of a file. */
  'overfed-flag': object;
}

/** One thing wrong with the input; of one kind, if that is given. */
export type Finding<Kind extends keyof FindingKinds = keyof FindingKinds> = {
  [Each in Kind]: Found & { kind: Each } & FindingKinds[Each];
}[Kind];

/** A line that is likely not read as it was meant. It is warned of, or is the tip if the line fails. */
export type Slip = { depth: number } &
  /** `true` or `false` at `at`, after a flag. */
  (
    | { kind: 'spaced-boolean'; at: number; option: OptionName }
    /** A subcommand's name at `at`, among the default subcommand's words. */
    | { kind: 'late-command'; at: number }
    /** Options after the `--` at `at`. */
    | { kind: 'early-terminator'; at: number; fields: readonly Field[]; isFromPnpm: boolean }
    /** Options that never reached the program. */
    | { kind: 'taken-by-npm'; options: readonly OptionName[]; script: string }
  );

/** Something that works, but deserves a warning. */
export type Notice = Slip | Deprecation;

/** The use of something deprecated. */
export type Deprecation = { depth: number } & (
  | { kind: 'deprecated'; member: Field | Subcommand }
  /** `option` is how it was typed; without one, it was a subcommand's name or a config key. */
  | { kind: 'deprecated-alias'; member: Field | Subcommand; alias: MarkedAlias; option?: OptionName; isKey?: boolean }
);
