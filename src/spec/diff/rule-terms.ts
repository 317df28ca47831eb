// Gives the parts of rules ids that are the same in both specs, so that rules compare equal after a rename.
import { isSecret, type Field } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import { quote } from '../../text/quote.js';
import type { Pairing, FieldVersion } from './pairs.js';

/** A field, a subcommand, or an expression that combines other terms. */
export interface Term {
  id: string;
  /** Its text in messages. */
  text: string;
  /** Only the new spec has this field or subcommand. */
  isAdded?: boolean;
  /** Only the old spec has it. */
  isRemoved?: boolean;
  /** It is, or contains, a field that is required in both specs. */
  staysRequired?: boolean;
  /** It is a field that is secret in either spec. */
  isSecret?: boolean;
  /** It contains the value of a secret field, which one of the specs may have left out. */
  hasSecretValue?: boolean;
}

/** Creates the terms for the two versions of one command. */
export class Terms {
  readonly #members = new Map<Field | Subcommand, Term>();
  readonly #ids = new Map<string, string>();

  constructor(fields: Pairing<FieldVersion>, subcommands: Pairing<Subcommand>) {
    const add = (member: Field | Subcommand, text: string, details: Partial<Term>, counterpart = member): void => {
      const id = this.#members.get(counterpart)?.id ?? String(this.#members.size);
      this.#members.set(member, { id, text, ...details });
    };
    const textOf = ({ names }: Subcommand): string => `the command ${quote(names[0])}`;
    for (const { field, label } of fields.added) add(field, label, { isAdded: true, isSecret: isSecret(field) });
    for (const added of subcommands.added) add(added, textOf(added), { isAdded: true });
    for (const [before, after] of fields.pairs) {
      const details = {
        isGone: !after,
        staysRequired: before.field.required && after?.field.required,
        isSecret: isSecret(before.field) || (after && isSecret(after.field)),
      };
      if (after) add(after.field, after.label, details);
      add(before.field, before.label, details, after?.field);
    }
    for (const [before, after] of subcommands.pairs) {
      if (after) add(after, textOf(after), {});
      add(before, textOf(before), { isRemoved: !after }, after);
    }
  }

  of(member: Field | Subcommand): Term {
    return this.#members.get(member) as Term;
  }

  /** `anyOf(a, b)`, in any order. */
  combine(combinator: string, parts: readonly Term[]): Term {
    // Concatenation is lazy in V8, unlike `join`, so no text is copied unless a message needs it.
    const listed = parts.reduce((all, { text }) => (all ? `${all}, ${text}` : text), '');
    return this.#create([combinator, ...parts.map(({ id }) => id).sort()], `${combinator}(${listed})`, parts);
  }

  /** `a requires b`. */
  relation(one: Term, verb: string, other: Term): Term {
    return this.#create([verb, one.id, other.id], `${one.text} ${verb} ${other.text}`, [one, other]);
  }

  /** `a = 1`. */
  withValue({ id, text, isSecret }: Term, value: string): Term {
    return { ...this.#create(['=', id, value], `${text} = ${value}`, []), hasSecretValue: isSecret };
  }

  /** Creates a term with a short id, because many rules may refer to the same large group. */
  #create(idParts: readonly string[], text: string, parts: readonly Term[]): Term {
    const longId = idParts.join();
    if (!this.#ids.has(longId)) this.#ids.set(longId, `#${this.#ids.size}`);
    return {
      id: this.#ids.get(longId) as string,
      text,
      staysRequired: parts.some(({ staysRequired }) => staysRequired),
      hasSecretValue: parts.some(({ hasSecretValue }) => hasSecretValue),
    };
  }
}
