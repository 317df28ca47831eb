// How the emitted code gets from a parent command to its subcommand's class.
import { dirname, relative, sep } from 'node:path';
import type { Node } from 'oxc-parser';
import { exportsOf } from '../reading/exports.js';
import type { NameResolver } from '../reading/names.js';
import { dottedNames, textOf } from '../reading/nodes.js';
import { isRelative } from '../resolution/project.js';
import { bindingsOf, fileScope, type Scope } from '../reading/scope.js';
import type { Source } from '../reading/source.js';
import type { ResolvedSymbol } from '../reading/symbols.js';
import { classOf, declaredName } from './class-info.js';
import type { FieldContext } from './context.js';
import type { ClassInfo } from './decorators.js';

/** How code reaches a class: by names that are in scope, or by keys from the exports of a module. */
export interface SubcommandTarget {
  specifier?: string | undefined;
  keys: string[];
  isLazy: boolean;
  /** The class exists by the time that its parent is declared. */
  isInitialized: boolean;
}

/** A name in the source, and what it refers to. */
export interface Reference {
  node: Node;
  scope: Scope;
  symbol: ResolvedSymbol | undefined;
}

/** The names of the namespace whose body a scope is, such as `A.B`. */
function namespaceNames({ node, parent }: Scope): string[] | undefined {
  if (!parent || node.type !== 'TSModuleBlock') return undefined;
  for (const { node: declaration } of [...bindingsOf(parent).values()].flat()) {
    if (declaration.type === 'TSModuleDeclaration' && declaration.body === node) return dottedNames(declaration.id);
  }
  return undefined;
}

/** Finds the names that lead to a class from a scope of its own file, such as `Commands.Add`. */
function findPathInFile(from: Scope, info: ClassInfo, names: NameResolver): string[] | undefined {
  const name = declaredName(info);
  if (!name) return undefined;
  const keys = [name];
  for (let scope = info.scope.parent; scope; scope = scope.parent) {
    const symbol = names.memberAt(names.lookUp(keys[0] as string, from, 'value'), keys.slice(1), 'value');
    if (classOf(symbol)?.node === info.node) return keys;
    const outer = namespaceNames(scope);
    if (!outer) break;
    keys.unshift(...outer);
  }
  return undefined;
}

/** Finds the keys that lead to a class from the exports of its file. */
function findExportPath(info: ClassInfo, names: NameResolver): string[] | undefined {
  const { source } = info.scope;
  const topLevel = fileScope(source);
  const [localName = '', ...inner] = findPathInFile(topLevel, info, names) ?? [];
  const { byName } = exportsOf(topLevel);
  const leadsToClass = (name: string): boolean =>
    !!byName.get(name)?.some(({ isTypeOnly }) => !isTypeOnly) &&
    classOf(names.memberAt({ kind: 'module', source }, [name, ...inner], 'value'))?.node === info.node;
  // Nearly every class is exported under its own name, which spares a search of a large file.
  const exported = leadsToClass(localName) ? localName : [...byName.keys()].find(leadsToClass);
  if (exported === undefined) return undefined;
  return [exported === 'export=' ? 'default' : exported, ...inner];
}

/** Writes an import specifier for a file, in the style of the one that the programmer wrote. */
function specifierFor({ path }: Source, written: string, { file }: FieldContext): string {
  const { home, project } = file.reader.names.modules;
  const isPortable = isRelative(written) || written[0] === '#';
  if (!file.importsSources && isPortable && project?.resolve(written, home.path, true) === path) return written;
  const relativePath = relative(dirname(home.path), path).split(sep).join('/');
  const specifier = /^(?:\.\.\/|[a-z]:)/i.test(relativePath) ? relativePath : `./${relativePath}`;
  if (!/\.d\.[cm]?ts$/.test(path) && (file.importsSources || /\.[cm]?tsx?$/.test(written))) return specifier;
  const compiled = specifier.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return isRelative(written) && !/\.[cm]?jsx?$/.test(written) ? compiled.replace(/\.js$/, '') : compiled;
}

/** The target for a variable that holds a class which a function has made, such as `decorate` or a mixin. */
function variableTarget({ node, scope, symbol }: Reference, context: FieldContext): SubcommandTarget | string {
  const isVariable = symbol?.kind === 'declared' && /^(?:Variable|Identifier)/.test(symbol.parts[0].node.type);
  if (!isVariable || scope !== context.scope) return 'it is not a class';
  return { keys: textOf(node, scope).split('.'), isLazy: false, isInitialized: false };
}

function localTarget(info: ClassInfo, { scope, field, file }: FieldContext): SubcommandTarget | string {
  const keys = findPathInFile(scope, info, file.reader.names);
  const isInitialized = info.node.end < field.start && info.scope.parent?.node === scope.parent?.node;
  return keys ? { keys, isLazy: false, isInitialized } : 'another name hides it here';
}

/** Finds the way to the class that a name refers to, or gives the reason why there is none. */
export function findTarget(context: FieldContext, reference: Reference, isLazy: boolean): SubcommandTarget | string {
  const { names } = context.file.reader;
  const { symbol } = reference;
  const writtenSpecifier = names.lastSpecifier;
  if (symbol?.kind === 'external')
    return symbol.error ?? { specifier: symbol.specifier, keys: symbol.keys, isLazy, isInitialized: false };
  const info = classOf(symbol);
  if (!info) return variableTarget(reference, context);
  if (info.node.abstract) return 'it is abstract';
  const { source } = info.scope;
  if (source === names.modules.home) return localTarget(info, context);
  const keys = findExportPath(info, names);
  if (!keys) return `${source.path} does not export it as a value`;
  return { specifier: specifierFor(source, writtenSpecifier, context), keys, isLazy, isInitialized: false };
}
