// Which class a `@Subcommand` means, and what that class's comment tells its parent.
import type { Node } from 'oxc-parser';
import type { Names } from '../reading/names.js';
import { bare, nameOf } from '../reading/nodes.js';
import type { Scope } from '../reading/scope.js';
import { textOf } from '../reading/type-reader.js';
import { classDoc, classOf, derives, summaryOf } from './command.js';
import { fieldDoc, type Addition, type Site } from './field.js';
import { targetOf, type Named, type Target } from './target.js';
import { writtenOptions } from './written-options.js';

/** What the source adds to a `@Subcommand`. With `replaces`, the target stands for the first argument. */
export type SubcommandAddition = Addition & { target?: Target; replaces?: boolean };

const MOST_ALIASES = 50;

/** The name that an annotation comes down to, through aliases and `| undefined`. */
function namedBy(node: Node, scope: Scope, names: Names, depth = 0): Named | undefined {
  const follow = (inner: Node, within = scope): Named | undefined =>
    depth < MOST_ALIASES ? namedBy(inner, within, names, depth + 1) : undefined;
  if (node.type === 'TSUnionType') {
    const [only, second] = node.types.filter(({ type }) => type !== 'TSUndefinedKeyword' && type !== 'TSNullKeyword');
    return only && !second ? follow(only) : undefined;
  }
  if (node.type !== 'TSTypeReference' && node.type !== 'TSImportType') return undefined;
  const name = node.type === 'TSImportType' ? node : node.typeName;
  const meaning = names.resolve(name, scope, 'type');
  const [argument] = node.typeArguments?.params ?? [];
  if (!meaning && argument?.type === 'TSTypeQuery' && nameOf(name) === 'InstanceType') {
    return { node: argument.exprName, scope, meaning: names.resolve(argument.exprName, scope, 'value') };
  }
  const alias = meaning?.kind === 'declared' && meaning.parts[0].node;
  if (!alias || alias.type !== 'TSTypeAliasDeclaration') return { node: name, scope, meaning };
  return follow(alias.typeAnnotation, meaning.scope);
}

/** The name in `Add` or `() => Add`, if a decorator's first argument is one of those. */
function namedIn(argument: Node, scope: Scope, names: Names): Named {
  const isThunk = argument.type === 'ArrowFunctionExpression' && !argument.params.length && !argument.async;
  const node = bare(isThunk ? argument.body : argument);
  return { node, scope, meaning: names.resolve(node, scope, 'value') };
}

/** Reads a `@Subcommand`. With `namesSources`, an import that it adds names the `.ts` file. */
export function deriveSubcommand(site: Site, namesSources: boolean): SubcommandAddition {
  const { field, use, scope, reader, owner } = site;
  const [first, second] = use.given;
  const annotation = field.typeAnnotation?.typeAnnotation;
  const byArgument = first && namedIn(first, scope, reader.names);
  const isClassNamed = !!classOf(byArgument?.meaning);
  const isGiven = !!second || !writtenOptions(first, scope, reader).isObject;
  const lazy = writtenOptions(isGiven ? second : first, scope, reader).values.get('lazy');
  const isLazy = lazy?.();
  const addition: SubcommandAddition = { derived: fieldDoc(site), extra: {} };
  if (lazy && typeof isLazy !== 'boolean') {
    site.fault(use.node, `${owner}: the build must know whether it is lazy; write lazy: true or lazy: false`);
  }

  const named = isClassNamed ? byArgument : annotation && namedBy(annotation, scope, reader.names);
  const found = classOf(named?.meaning);
  if (!isGiven || isClassNamed) {
    const target = named ? targetOf(site, named, isLazy === true, namesSources) : 'it names no single class';
    if (typeof target !== 'string') Object.assign(addition, { target, replaces: isClassNamed });
    else if (!isGiven) {
      const cause = annotation
        ? `cannot make a subcommand of ${textOf(annotation, { scope })}, since ${target}`
        : 'it has no type to read, as when another tool has stripped the types before the build step (see argclass/register)';
      site.fault(
        annotation ?? field.key,
        `${owner}: ${cause}; annotate it with a class, or name one: @Subcommand(Class)`,
      );
    }
  }
  if (addition.target?.isLazy) addition.extra.isLazy = true;
  if (!found) return addition;
  const { deprecated, ...about } = classDoc(found);
  addition.derived.deprecated ??= deprecated;
  if (addition.target?.isLazy || (isGiven && !addition.target))
    addition.derived.description ??= summaryOf(found, reader);
  if (Object.keys(about).length && !derives(found)) addition.extra.about = about;
  return addition;
}
