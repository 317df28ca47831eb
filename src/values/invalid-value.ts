/** What the user's own type or validator said of a value. */
export interface ValueErrorDetails {
  /** What would do: `a whole number`. */
  expected?: string;
  reason?: string;
  /** What to type instead, in plain words. It may repeat the value. */
  tip?: string;
  /** Texts that would be accepted. */
  suggestions?: string[];
}

/** Why a value is refused, as plain data. */
export type InvalidValueCause =
  /** Text that is not written as the type is. */
  | { kind: 'spelling'; type: string }
  /** A number too large to hold exactly, or one that a config file's parser has rounded; no `KEY=VALUE`. */
  | { kind: 'size' | 'rounded' | 'entry' }
  /** A day or hour that the calendar lacks; a local time that the clocks skip. */
  | { kind: 'calendar' | 'skipped' }
  /** A config value of another type. `isScalar`: quotes would make it text. */
  | { kind: 'config'; type: string; isScalar?: boolean }
  /** `shown` is empty where the choices are secret. */
  | { kind: 'choice'; shown: readonly string[] }
  /** A bound is text where the field's type writes it. */
  | { kind: 'range'; min: unknown; max: unknown }
  /** Not as many parts as a tuple has. Without a separator they come as a list. */
  | { kind: 'parts'; count: number; separator?: string }
  /** A list that no uses of its param could have given. */
  | { kind: 'count'; minValues: number; maxValues: number }
  | ({ kind: 'own' } & ValueErrorDetails);

/** Conversion returns one in place of the value. */
export class InvalidValue {
  declare cause: InvalidValueCause;
  /** The part of the input that was refused. */
  declare text?: string;

  constructor(cause: InvalidValueCause) {
    this.cause = cause;
  }

  /** Notes the text that was refused, unless a part of it is noted already. */
  withText(text: string): this {
    this.text ??= text;
    return this;
  }
}
