// Which class a `@Subcommand` means, and what that class's doc comment gives its parent.
import type { Node } from 'oxc-parser';
import type { NameResolver } from '../reading/names.js';
import { nameOf, skipAssertions, textOf } from '../reading/nodes.js';
import type { Scope } from '../reading/scope.js';
import { classDoc, classOf, readSummary, usesDerive } from './class-info.js';
import { reportError, type FieldContext, type Inferred } from './context.js';
import type { ClassInfo } from './decorators.js';
import { readExplicitOptions } from './explicit-options.js';
import { readFieldDoc } from './field.js';
import { findTarget, type Reference, type SubcommandTarget } from './subcommand-target.js';

/** What the source adds to a `@Subcommand`. */
export interface InferredSubcommand extends Inferred {
  target?: SubcommandTarget;
  /** The decorator's first argument names the class, and the target takes its place. */
  replacesFirstArgument?: boolean;
}

const MAX_ALIASES = 50;

/** The only member of a union besides `undefined` and `null`; any other type is given back. */
function skipNullable(node: Node): Node | undefined {
  if (node.type !== 'TSUnionType') return node;
  const [only, second] = node.types.filter(({ type }) => type !== 'TSUndefinedKeyword' && type !== 'TSNullKeyword');
  return only && !second ? skipNullable(only) : undefined;
}

/** The name that an annotation comes down to, through type aliases, `| undefined` and `InstanceType<typeof Add>`. */
function referenceInType(annotation: Node, scope: Scope, names: NameResolver, depth = 0): Reference | undefined {
  const node = skipNullable(annotation);
  if (node?.type !== 'TSTypeReference' && node?.type !== 'TSImportType') return undefined;
  const name = node.type === 'TSImportType' ? node : node.typeName;
  const symbol = names.resolve(name, scope, 'type');
  if (symbol?.kind === 'declared') {
    const [{ node: declaration }] = symbol.parts;
    if (declaration.type !== 'TSTypeAliasDeclaration') return { node: name, scope, symbol };
    return depth < MAX_ALIASES
      ? referenceInType(declaration.typeAnnotation, symbol.scope, names, depth + 1)
      : undefined;
  }
  const [argument] = node.typeArguments?.params ?? [];
  if (symbol || argument?.type !== 'TSTypeQuery' || nameOf(name) !== 'InstanceType')
    return { node: name, scope, symbol };
  return { node: argument.exprName, scope, symbol: names.resolve(argument.exprName, scope, 'value') };
}

/** The class in `@Subcommand(Add)` or `@Subcommand(() => Add)`, if the first argument is one of those. */
function referenceInArgument(argument: Node | undefined, scope: Scope, names: NameResolver): Reference | undefined {
  if (!argument) return undefined;
  const isThunk = argument.type === 'ArrowFunctionExpression' && !argument.params.length && !argument.async;
  const node = skipAssertions(isThunk ? argument.body : argument);
  const symbol = names.resolve(node, scope, 'value');
  return classOf(symbol) && { node, scope, symbol };
}

function readLazyOption(context: FieldContext, options: Node | undefined): boolean {
  const readLazy = readExplicitOptions(options, context.scope, context.file.reader).values.get('lazy');
  const isLazy = readLazy?.();
  if (readLazy && typeof isLazy !== 'boolean') {
    const message = 'the build must know whether it is lazy; write lazy: true or lazy: false';
    reportError(context, context.decorator.node, message);
  }
  return isLazy === true;
}

function reportNoClass(context: FieldContext, reason: string): void {
  const annotation = context.field.typeAnnotation?.typeAnnotation;
  const cause = annotation
    ? `cannot make a subcommand of ${textOf(annotation, context.scope)}, since ${reason}`
    : 'it has no type to read, as when another tool has stripped the types before the build step (see argclass/register)';
  const fix = 'annotate it with a class, or name one: @Subcommand(Class)';
  reportError(context, annotation ?? context.field.key, `${cause}; ${fix}`);
}

/** Adds what the class's doc comment says. With `needsSummary`, the parent's help is printed without loading the class. */
function addClassDoc(
  { derived, extra }: Inferred,
  info: ClassInfo,
  needsSummary: boolean,
  context: FieldContext,
): void {
  const { deprecated, ...about } = classDoc(info);
  derived.deprecated ??= deprecated;
  if (needsSummary) derived.description ??= readSummary(info, context.file.reader);
  if (Object.keys(about).length && !usesDerive(info)) extra.about = about;
}

/** Finds the class of a `@Subcommand`. The target is missing where only the running program can tell the class. */
function findClass(
  context: FieldContext,
  hasClassArgument: boolean,
  isLazy: boolean,
): Pick<InferredSubcommand, 'target' | 'replacesFirstArgument'> & { info: ClassInfo | undefined } {
  const { field, decorator, scope } = context;
  const { names } = context.file.reader;
  const annotation = field.typeAnnotation?.typeAnnotation;
  const inArgument = referenceInArgument(decorator.args[0], scope, names);
  const reference = inArgument ?? (annotation && referenceInType(annotation, scope, names));
  const info = classOf(reference?.symbol);
  if (hasClassArgument && !inArgument) return { info };
  const target = reference ? findTarget(context, reference, isLazy) : 'it names no single class';
  if (typeof target !== 'string') return { info, target, replacesFirstArgument: !!inArgument };
  if (!hasClassArgument) reportNoClass(context, target);
  return { info };
}

/** Reads a `@Subcommand`. */
export function inferSubcommand(context: FieldContext): InferredSubcommand {
  const [first, second] = context.decorator.args;
  const hasClassArgument = !!second || !readExplicitOptions(first, context.scope, context.file.reader).isObject;
  const isLazy = readLazyOption(context, hasClassArgument ? second : first);
  const { info, target, replacesFirstArgument } = findClass(context, hasClassArgument, isLazy);
  const inferred: InferredSubcommand = { derived: readFieldDoc(context), extra: {}, target, replacesFirstArgument };
  if (target?.isLazy) inferred.extra.isLazy = true;
  if (info) addClassDoc(inferred, info, target ? target.isLazy : hasClassArgument, context);
  return inferred;
}
