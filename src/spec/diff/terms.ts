// The parts of rules, with ids that are the same in both specs.
import { isSecret, type Field } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import { quote } from '../../text/quote.js';
import type { Pairing, Seen } from './pairs.js';

/** A field or subcommand, or something said of some. */
export interface Term {
  id: string;
  /** How a message names it. */
  text: string;
  /** Only the later spec has this field or subcommand. */
  isNew?: boolean;
  /** Only the earlier one has. */
  isGone?: boolean;
  /** It is, or holds, a field that both specs require. */
  staysRequired?: boolean;
  /** It is a field that is secret in either spec. */
  isSecret?: boolean;
  /** It names the value of such a field, which a spec may have left out. */
  tellsSecret?: boolean;
}

/** Makes the terms of two versions of one command. */
export class Terms {
  readonly #members = new Map<Field | Subcommand, Term>();
  readonly #ids = new Map<string, string>();

  constructor(fields: Pairing<Seen>, subcommands: Pairing<Subcommand>) {
    const note = (member: Field | Subcommand, text: string, more: Partial<Term>, heir = member): void => {
      const id = this.#members.get(heir)?.id ?? String(this.#members.size);
      this.#members.set(member, { id, text, ...more });
    };
    const textOf = ({ names }: Subcommand): string => `the command ${quote(names[0])}`;
    for (const { field, label } of fields.added) note(field, label, { isNew: true, isSecret: isSecret(field) });
    for (const added of subcommands.added) note(added, textOf(added), { isNew: true });
    for (const [was, is] of fields.pairs) {
      const more = {
        isGone: !is,
        staysRequired: was.field.required && is?.field.required,
        isSecret: isSecret(was.field) || (is && isSecret(is.field)),
      };
      if (is) note(is.field, is.label, more);
      note(was.field, was.label, more, is?.field);
    }
    for (const [was, is] of subcommands.pairs) {
      if (is) note(is, textOf(is), {});
      note(was, textOf(was), { isGone: !is }, is);
    }
  }

  of(member: Field | Subcommand): Term {
    return this.#members.get(member) as Term;
  }

  /** `anyOf(a, b)`, in any order. */
  combined(combinator: string, parts: readonly Term[]): Term {
    // Unlike `join`, adding copies no text until a message needs it.
    const listed = parts.reduce((all, { text }) => (all ? `${all}, ${text}` : text), '');
    return this.#made([combinator, ...parts.map(({ id }) => id).sort()], `${combinator}(${listed})`, parts);
  }

  /** `a requires b`. */
  related(one: Term, verb: string, other: Term): Term {
    return this.#made([verb, one.id, other.id], `${one.text} ${verb} ${other.text}`, [one, other]);
  }

  /** `a = 1`. */
  valued({ id, text, isSecret }: Term, value: string): Term {
    return { ...this.#made(['=', id, value], `${text} = ${value}`, []), tellsSecret: isSecret };
  }

  /** Its id is short, since many rules may name one large group. */
  #made(idParts: readonly string[], text: string, parts: readonly Term[]): Term {
    const whole = idParts.join();
    if (!this.#ids.has(whole)) this.#ids.set(whole, `#${this.#ids.size}`);
    return {
      id: this.#ids.get(whole) as string,
      text,
      staysRequired: parts.some(({ staysRequired }) => staysRequired),
      tellsSecret: parts.some(({ tellsSecret }) => tellsSecret),
    };
  }
}
