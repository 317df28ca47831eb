import { childScope, rootScope } from '../compiler/scope.js';
import { SchemaError } from '../errors.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/option-table.js';
import { escapeControls } from '../text/quote.js';
import { buildClass, type Places, type SpecClass } from './build-class.js';
import { pathText } from './format/fault.js';
import { checkedSpec } from './format/form.js';
import type { Spec } from './spec.js';

const ROOT_CLASS = 'FromSpec';

/** A spec that has passed every check. */
export interface OpenSpec {
  spec: Spec;
  Class: SpecClass;
  scope: Scope;
}

/** The scope of a subcommand of a class that was made from a spec, where none is lazy. */
export function scopeBelow(parent: Scope, subcommand: Subcommand): Scope {
  return childScope(parent, subcommand, new (subcommand.target as SpecClass)());
}

function compileBelow(scope: Scope): void {
  for (const subcommand of scope.table.subcommands) compileBelow(scopeBelow(scope, subcommand));
}

/** The compiler's message, with places in the spec where it names classes and fields. */
function placed(message: string, places: Places): string {
  const owners = [...places.keys()].sort((a, b) => b.length - a.length);
  const [before, ...parts] = message.split(new RegExp(`(?=${ROOT_CLASS})`));
  const texts = [before as string, ...parts].map((part) => {
    const owner = owners.find((name) => part.startsWith(name));
    return owner ? pathText(places.get(owner) ?? []) + part.slice(owner.length) : part;
  });
  return `invalid spec at ${escapeControls(texts.join(''))}`;
}

/** Checks a spec, makes its classes and compiles them all. */
export function openSpec(given: unknown): OpenSpec {
  const spec = checkedSpec(given);
  const places: Places = new Map();
  const Class = buildClass(spec, ROOT_CLASS, [], places);
  try {
    const scope = rootScope(new Class());
    compileBelow(scope);
    return { spec, Class, scope };
  } catch (error) {
    const isFromCompiler = error instanceof SchemaError && error.message.startsWith(ROOT_CLASS);
    throw isFromCompiler ? new SchemaError(placed(error.message, places)) : error;
  }
}

/** Checks a spec and returns a class that parses as it says. A fault is a `SchemaError` with its path in the spec. */
export function fromSpec(spec: unknown): new () => Record<string, unknown> {
  return openSpec(spec).Class;
}
