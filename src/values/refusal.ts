/** Why a value was not accepted. Conversion returns one in place of the value. */
export class Refusal {
  /** What would do: `a whole number`. */
  declare expected?: string;
  /** The words of the user's own type or validator. */
  declare reason?: string;
  /** What to type instead, in plain words. It may repeat the value. */
  declare tip?: string;
  /** Texts that would be accepted. */
  declare suggestions?: string[];
  /** Finds them, where that costs too much to do for every bad value. */
  declare suggest?: () => string[];
  /** The part of the input that was refused. */
  declare text?: string;

  constructor(details: Pick<Refusal, 'expected' | 'reason' | 'tip' | 'suggestions' | 'suggest'>) {
    Object.assign(this, details);
  }

  /** Notes the text that was refused. */
  about(text: string): this {
    this.text = text;
    return this;
  }
}

/** The sentence for a refusal. `subject` is the option, variable or key, and `shown` the quoted value. */
export function refusalMessage(
  subject: string,
  shown: string,
  { expected, reason }: Pick<Refusal, 'expected' | 'reason'>,
): string {
  if (expected) return `${subject} takes ${expected}, not ${shown}`;
  return `invalid value ${shown} for ${subject}${reason ? `: ${reason}` : ''}`;
}
