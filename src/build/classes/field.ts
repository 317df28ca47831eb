// What a field's annotation, initial value and comment say.
import type { Node } from 'oxc-parser';
import type { Derived, Extra } from '../../derive/plan.js';
import { WAYS_TO_BUILD } from '../build-error.js';
import { docBefore } from '../reading/comments.js';
import type { Scope } from '../reading/scope.js';
import { textOf, type TypeReader } from '../reading/type-reader.js';
import { widen, type Type } from '../reading/type.js';
import { startOf, type Member, type Use } from './uses.js';
import { commonType, valueOptions } from './value-options.js';
import { writtenOptions } from './written-options.js';

/** A member that holds a value. */
export type Field = Extract<Member, { definite?: boolean }>;

/** A decorated field, and the means to read it. */
export interface Site {
  field: Field;
  use: Use;
  scope: Scope;
  reader: TypeReader;
  /** `Class.field`. */
  owner: string;
  /** Notes an error at a node. */
  fault(node: Node, text: string): void;
  /** An error's text, with the place. */
  placed(node: Node, text: string): string;
}

/** What the source adds to one decorator. */
export interface Addition {
  derived: Derived;
  extra: Extra;
}

/** The options that a field's doc comment gives. It may stand before, among or after the decorators. */
export function fieldDoc({ field, scope: { source } }: Site): Derived {
  const decorators = field.decorators ?? [];
  const last = decorators.at(-1)?.end ?? field.start;
  const modifiers = /(?:(?:public|private|protected|readonly|override|declare|accessor)\s+)*$/;
  const afterDecorators = last + source.text.slice(last, field.key.start).search(modifiers);
  const offsets = [startOf(field, field), ...decorators.slice(1).map(({ start }) => start), afterDecorators];
  const { description, details, deprecated } = docBefore(source, ...offsets);
  return { description, details, deprecated };
}

function typeOfField({ field: { typeAnnotation, value }, scope, reader }: Site): Type {
  if (typeAnnotation) return reader.annotation(typeAnnotation, { scope });
  return value ? widen(reader.expression(value, { scope })) : [];
}

/** Reads a flag, param, positional or `@Opt`. */
export function deriveField(site: Site): Addition {
  const { field, use, scope, reader, owner } = site;
  const { typeAnnotation, value } = field;
  const derived = fieldDoc(site);
  const extra: Extra = {};
  const type = typeOfField(site);
  const mayBeAbsent = field.optional || type.some(({ kind }) => kind === 'absent');
  const startsAbsent = !value || reader.expression(value, { scope }).every(({ kind }) => kind === 'absent');
  const written = writtenOptions(use.given[use.name === 'Opt' ? 1 : 0], scope, reader);
  const has = (...keys: string[]): boolean => written.isOpen || keys.some((key) => written.values.has(key));
  if (field.definite && !mayBeAbsent) derived.required = true;

  const at = typeAnnotation?.typeAnnotation ?? value ?? field.key;
  const shown = textOf(at, { scope }).replace(/\s+/g, ' ');
  const held = commonType(type);
  const isFlag = use.name === 'Flag' || (use.name === 'Opt' && (held === 'boolean' || written.values.has('count')));
  const takesValue = written.values.has('arity') || written.values.has('implicit');
  if (isFlag && !takesValue && mayBeAbsent && startsAbsent) derived.optional = true;
  if (use.name === 'Flag') {
    const fits =
      held === 'boolean'
        ? true
        : held === 'number'
          ? has('count')
          : type.every(({ kind }) => kind === 'unknown' || kind === 'absent');
    if (!fits && typeAnnotation) {
      site.fault(
        at,
        `${owner}: a flag holds a boolean, or a number with count: true; change the type ${shown}, or use @Param`,
      );
    }
    return { derived, extra };
  }
  const { options, isUnreadable, why } = valueOptions(type, has('negatable', 'arity'));
  // Such a param may start as a boolean whatever its values are, so the parser would take them for strings.
  const givesBooleans =
    written.values.get('arity')?.() === 'optional' ||
    (!isFlag && written.values.has('negatable') && written.values.get('negatable')?.() !== false);
  const hidesValues = !typeAnnotation && !startsAbsent && (held === 'boolean' || (isUnreadable && !why));
  if (givesBooleans && hidesValues && !has('type', 'choices')) {
    site.fault(
      at,
      `${owner}: ${shown} does not tell what it takes beside true and false; annotate it, as in ${owner.split('.').at(-1)}: string | boolean = ${shown}, or use @Flag`,
    );
    return { derived, extra };
  }
  // The parser sees as much in a literal, and the plan stays short.
  const isEvident = !(hidesValues && has('negatable', 'arity'));
  if (!typeAnnotation && value?.type === 'Literal' && !startsAbsent && isEvident) return { derived, extra };

  Object.assign(derived, options);
  if (!isUnreadable) return { derived, extra };
  if (!typeAnnotation && !startsAbsent && !why) {
    // The initial value tells at run time. Should it be undefined, this placement refuses to guess.
    return { derived, extra: { placement: 'legacy' } };
  }
  const text =
    typeAnnotation || !startsAbsent
      ? `${owner}: cannot tell how to read ${typeAnnotation ? 'a value of the type' : 'a value like'} ${shown}${why ? `, since ${why}` : ''}; give @${use.name} a type, such as a function from text, or choices`
      : `${owner}: it has no type to read; annotate it, as in ${owner.split('.').at(-1)}?: string. If another tool has stripped the types, put the build step before it ${WAYS_TO_BUILD}`;
  if (!has('type', 'choices')) site.fault(typeAnnotation ? at : field.key, text);
  else if (written.isOpen) extra.unreadable = site.placed(at, text);
  return { derived, extra };
}
