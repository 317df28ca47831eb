import { childScope, rootScope } from '../compiler/scope.js';
import { SchemaError } from '../errors.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/option-table.js';
import { escapeControls } from '../text/quote.js';
import { buildClass, type SpecPaths, type SpecClass } from './build-class.js';
import { formatPath } from './format/spec-error.js';
import { validateSpec } from './format/spec-validator.js';
import type { Spec } from './spec.js';

const ROOT_CLASS = 'FromSpec';

/** A valid spec, with the class that was built from it. */
export interface CompiledSpec {
  spec: Spec;
  Class: SpecClass;
  scope: Scope;
}

/** The scope of a subcommand. A class made from a spec has no lazy subcommands, so this is synchronous. */
export function subcommandScope(parent: Scope, subcommand: Subcommand): Scope {
  return childScope(parent, subcommand, new (subcommand.target as SpecClass)());
}

function compileSubcommands(scope: Scope): void {
  for (const subcommand of scope.table.subcommands) compileSubcommands(subcommandScope(scope, subcommand));
}

/** Replaces the class and field names in a compiler error with their paths in the spec. */
function withSpecPaths(message: string, paths: SpecPaths): string {
  const owners = [...paths.keys()].sort((a, b) => b.length - a.length);
  const [before, ...parts] = message.split(new RegExp(`(?=${ROOT_CLASS})`));
  const texts = [before as string, ...parts].map((part) => {
    const owner = owners.find((name) => part.startsWith(name));
    return owner ? formatPath(paths.get(owner) ?? []) + part.slice(owner.length) : part;
  });
  return `invalid spec at ${escapeControls(texts.join(''))}`;
}

/** Validates a spec, builds its classes and compiles them all. */
export function compileSpec(given: unknown): CompiledSpec {
  const spec = validateSpec(given);
  const paths: SpecPaths = new Map();
  const Class = buildClass(spec, ROOT_CLASS, [], paths);
  try {
    const scope = rootScope(new Class());
    compileSubcommands(scope);
    return { spec, Class, scope };
  } catch (error) {
    const isFromCompiler = error instanceof SchemaError && error.message.startsWith(ROOT_CLASS);
    throw isFromCompiler ? new SchemaError(withSpecPaths(error.message, paths)) : error;
  }
}

/**
 * Returns a class that parses as the spec describes. An invalid spec throws a `SchemaError` with the path of the
 * problem.
 */
export function fromSpec(spec: unknown): new () => Record<string, unknown> {
  return compileSpec(spec).Class;
}
