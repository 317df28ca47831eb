// From a subcommand's annotation to its class, and to the code that reaches that class.
import { dirname, relative, sep } from 'node:path';
import type { Node } from 'oxc-parser';
import type { Meaning, Names } from '../reading/names.js';
import { isRelative } from '../reading/project.js';
import { bindingsOf, type Scope } from '../reading/scope.js';
import { bare, nameOf, type Source } from '../reading/source.js';
import { classDoc, classOf, derives, summaryOf } from './command.js';
import { fieldDoc, type Addition, type Site } from './field.js';
import type { Found } from './uses.js';
import { writtenOptions } from './written-options.js';

/** How code reaches a class: by names in scope, or by keys from a module. */
export interface Target {
  specifier?: string | undefined;
  keys: string[];
  isLazy: boolean;
  /** It is there by the time that its parent is declared. */
  isReady: boolean;
}

/** What the source adds to a `@Subcommand`. With `replaces`, the target stands for the first argument. */
export type SubcommandAddition = Addition & { target?: Target; replaces?: boolean };

/** A name, with what it means. */
interface Named {
  node: Node;
  scope: Scope;
  meaning: Meaning | undefined;
}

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

/** The keys that lead to a class from a scope of its own file. */
function keysFrom(scope: Scope, { node, scope: { parent } }: Found, names: Names): string[] | undefined {
  const keys: string[] = [];
  let inner: Node | undefined;
  for (let around = parent; around; around = around.parent) {
    const holds = (each: Node): boolean =>
      inner
        ? 'body' in each && each.body === inner
        : each === node || (each.type === 'VariableDeclarator' && !!each.init && bare(each.init) === node);
    const [name, parts] = [...bindingsOf(around)].find(([, each]) => each.some((part) => holds(part.node))) ?? [];
    if (!name || !parts) return undefined;
    const declared = parts.find((part) => holds(part.node))?.node;
    const id = declared?.type === 'TSModuleDeclaration' && declared.id;
    keys.unshift(...(id ? scope.source.text.slice(id.start, id.end).split('.') : [name]));
    let meaning = names.lookUp(name, scope, 'value');
    for (const key of keys.slice(1)) meaning &&= names.member(meaning, key, 'value');
    if (classOf(meaning)?.node === node) return keys;
    inner = around.node;
  }
  return undefined;
}

/** The keys that lead to a class from the exports of its file. */
function exportKeys(found: Found, names: Names): string[] | undefined {
  const { source } = found.scope;
  let top = found.scope;
  while (top.parent) top = top.parent;
  const [, ...inner] = keysFrom(top, found, names) ?? [];
  const exported = source.program.body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration' || statement.type === 'TSExportAssignment') return ['default'];
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return [];
    const declared = [...bindingsOf(top)].filter(([, parts]) => parts.some((part) => part.statement === statement));
    const listed = statement.specifiers.filter(({ exportKind }) => exportKind !== 'type');
    return [...declared.map(([name]) => name), ...listed.map((each) => nameOf(each.exported) as string)];
  });
  const module: Meaning = { kind: 'module', source, specifier: '' };
  const reach = (keys: string[]): Meaning | undefined =>
    keys.reduce<Meaning | undefined>((owner, key) => owner && names.member(owner, key, 'value'), module);
  return exported.map((name) => [name, ...inner]).find((keys) => classOf(reach(keys))?.node === found.node);
}

/** An import of a file, in the manner of the one that the programmer wrote. */
function specifierOf({ path }: Source, written: string, { home, project }: Names, namesSources: boolean): string {
  const isPortable = isRelative(written) || written[0] === '#';
  if (!namesSources && isPortable && project?.resolve(written, home.path, true) === path) return written;
  const steps = relative(dirname(home.path), path).split(sep).join('/');
  const specifier = /^(?:\.\.\/|[a-z]:)/i.test(steps) ? steps : `./${steps}`;
  if (!/\.d\.[cm]?ts$/.test(path) && (namesSources || /\.[cm]?tsx?$/.test(written))) return specifier;
  const built = specifier.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return isRelative(written) && !/\.[cm]?jsx?$/.test(written) ? built.replace(/\.js$/, '') : built;
}

function targetOf(site: Site, named: Named, isLazy: boolean, namesSources: boolean): Target | string {
  const { scope, reader, field } = site;
  const { names } = reader;
  const { meaning, node } = named;
  const written = names.lastSpecifier;
  if (meaning?.kind === 'outside') {
    return meaning.trouble ?? { specifier: meaning.specifier, keys: meaning.keys, isLazy, isReady: false };
  }
  const found = classOf(meaning);
  if (!found) {
    // A constant that holds a class made by a function, such as `decorate` or a mixin.
    const isValue = meaning?.kind === 'declared' && /^(?:Variable|Identifier)/.test(meaning.parts[0].node.type);
    const keys = scope.source.text.slice(node.start, node.end).split('.');
    return isValue && named.scope === scope ? { keys, isLazy: false, isReady: false } : 'it is not a class';
  }
  if (found.node.abstract) return 'it is abstract';
  const { source } = found.scope;
  if (source === names.home) {
    const keys = keysFrom(scope, found, names);
    const isReady = found.node.end < field.start && found.scope.parent?.node === scope.parent?.node;
    return keys ? { keys, isLazy: false, isReady } : 'another name hides it here';
  }
  const keys = exportKeys(found, names);
  if (!keys) return `${source.path} does not export it as a value`;
  return { specifier: specifierOf(source, written, names, namesSources), keys, isLazy, isReady: false };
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
        ? `cannot make a subcommand of ${scope.source.text.slice(annotation.start, annotation.end)}, since ${target}`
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
