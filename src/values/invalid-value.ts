/** The parts of the message for an invalid value. A custom type or validator can supply them. */
export interface ValueErrorDetails {
  /** What was expected: `a whole number`. */
  expected?: string;
  /** Why the value is invalid. It is shown if there is no `expected`. */
  reason?: string;
  /** Advice on what to type instead. It may repeat the value. */
  tip?: string;
  /** Texts that would be accepted. */
  suggestions?: string[];
}

/** Why a value is invalid, as plain data. */
export type InvalidValueCause =
  /** Text that is not in the format of a built-in type. */
  | { kind: 'format'; type: string }
  /** A number too large to be exact, one that a config file's parser has rounded, or a map entry without `=`. */
  | { kind: 'size' | 'rounded' | 'entry' }
  /** A day or hour that does not exist, or a local time that daylight saving skips. */
  | { kind: 'calendar' | 'skipped' }
  /** A config value of the wrong type. `isScalar` is true if quotes would make it a string. */
  | { kind: 'config'; type: string; isScalar?: boolean }
  /** Not one of the choices. `shown` is empty if they are secret. */
  | { kind: 'choice'; shown: readonly string[] }
  /** Out of range. A bound is a string if the field's type formats it: `5s`. */
  | { kind: 'range'; min: unknown; max: unknown }
  /** The wrong number of elements for a tuple. Without a separator, they come as a list. */
  | { kind: 'tuple'; count: number; separator?: string }
  /** A list whose length does not suit the param's arity. */
  | { kind: 'count'; minValues: number; maxValues: number }
  /** A positional list that is too short or too long for its `arity`. */
  | { kind: 'length'; minValues: number; maxValues: number }
  /** Rejected by a custom type or a validator. */
  | ({ kind: 'custom' } & ValueErrorDetails);

/** What a conversion returns instead of the value if the input is invalid. */
export class InvalidValue {
  declare cause: InvalidValueCause;
  /** The part of the input that is invalid. */
  declare text?: string;
  /** The strings that the field would also take: the `'auto'` of `number | 'auto'`. */
  declare literals?: readonly string[];

  constructor(cause: InvalidValueCause) {
    this.cause = cause;
  }

  /** Records the invalid text, unless a more specific part of it is recorded already. */
  withText(text: string): this {
    this.text ??= text;
    return this;
  }

  /** Records the literals that the field takes, if it has any. */
  withLiterals(literals: readonly string[]): this {
    if (literals.length) this.literals = literals;
    return this;
  }
}

/** Receives the outcome of a `validate` that returned a promise, and the value that it is about. `result` never rejects. */
export type AsyncValidationHandler = (result: Promise<InvalidValue | undefined>, value: unknown) => void;
