// What the code that reads decorators has to work with.
import type { Node } from 'oxc-parser';
import type { Derived, Extra } from '../../derive/plan.js';
import { diagnosticAt, type Diagnostic } from '../build-error.js';
import type { CompilerOptions } from '../resolution/project.js';
import type { Scope } from '../reading/scope.js';
import type { TypeReader } from '../reading/types/type-reader.js';
import type { DecoratorUse, FieldNode } from './decorators.js';

/** What all the classes of a file share. */
export interface FileContext {
  /** Reads only the project's own files. Subcommands and explicit options need no more. */
  reader: TypeReader;
  /** Also reads the types of packages, and knows common values of Node and the standard library. */
  libraryReader: TypeReader;
  compilerOptions: CompilerOptions;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** An import that the step adds names the `.ts` file, and not the `.js` file that it compiles to. */
  importsSources: boolean;
}

/** One decorator on one field. */
export interface FieldContext {
  file: FileContext;
  field: FieldNode;
  decorator: DecoratorUse;
  scope: Scope;
  /** The field's name. */
  key: string;
  /** `Class.field`, as messages name it. */
  label: string;
}

/** What the source adds to the options that are written in a decorator. */
export interface Inferred {
  derived: Derived;
  extra: Extra;
  /** The field needs `= null` added, so that it has a value of its type when nothing sets it. */
  startsAsNull?: boolean;
}

/** Makes a diagnostic about a field, which points at `node`. */
export const fieldDiagnostic = ({ scope, label }: FieldContext, node: Node, message: string): Diagnostic =>
  diagnosticAt(scope.source, node.start, `${label}: ${message}`);

/** Records a warning about a field. */
export function reportWarning(context: FieldContext, node: Node, message: string): void {
  context.file.warnings.push(fieldDiagnostic(context, node, message));
}

/** Records an error about a field. The rest of the file is still read, so that all errors come at once. */
export function reportError(context: FieldContext, node: Node, message: string): void {
  context.file.errors.push(fieldDiagnostic(context, node, message));
}
