// How the emitted code gets from a parent to its subcommand's class.
import { dirname, relative, sep } from 'node:path';
import type { Node } from 'oxc-parser';
import type { ResolvedSymbol } from '../reading/symbols.js';
import type { Modules } from '../reading/modules.js';
import type { Names } from '../reading/names.js';
import { bare, nameOf } from '../reading/nodes.js';
import { isRelative } from '../reading/project.js';
import { bindingsOf, fileScope, type Scope } from '../reading/scope.js';
import type { Source } from '../reading/source.js';
import { textOf } from '../reading/type-reader.js';
import { classOf } from './command.js';
import type { Site } from './field.js';
import type { FoundClass } from './uses.js';

/** How code reaches a class: by names in scope, or by keys from a module. */
export interface Target {
  specifier?: string | undefined;
  keys: string[];
  isLazy: boolean;
  /** It is there by the time that its parent is declared. */
  isReady: boolean;
}

/** A name, with what it means. */
export interface Named {
  node: Node;
  scope: Scope;
  meaning: ResolvedSymbol | undefined;
}

/** The keys that lead to a class from a scope of its own file. */
function keysFrom(scope: Scope, { node, scope: { parent } }: FoundClass, names: Names): string[] | undefined {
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
    keys.unshift(...(id ? textOf(id, { scope }).split('.') : [name]));
    const meaning = names.memberAt(names.lookUp(name, scope, 'value'), keys.slice(1), 'value');
    if (classOf(meaning)?.node === node) return keys;
    inner = around.node;
  }
  return undefined;
}

/** The keys that lead to a class from the exports of its file. */
function exportKeys(found: FoundClass, names: Names): string[] | undefined {
  const { source } = found.scope;
  const top = fileScope(source);
  const [, ...inner] = keysFrom(top, found, names) ?? [];
  const exported = source.program.body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration' || statement.type === 'TSExportAssignment') return ['default'];
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return [];
    const declared = [...bindingsOf(top)].filter(([, parts]) => parts.some((part) => part.statement === statement));
    const listed = statement.specifiers.filter(({ exportKind }) => exportKind !== 'type');
    return [...declared.map(([name]) => name), ...listed.map((each) => nameOf(each.exported) as string)];
  });
  const reach = (keys: string[]): ResolvedSymbol | undefined =>
    names.memberAt({ kind: 'module', source }, keys, 'value');
  return exported.map((name) => [name, ...inner]).find((keys) => classOf(reach(keys))?.node === found.node);
}

/** An import of a file, in the manner of the one that the programmer wrote. */
function specifierOf({ path }: Source, written: string, { home, project }: Modules, namesSources: boolean): string {
  const isPortable = isRelative(written) || written[0] === '#';
  if (!namesSources && isPortable && project?.resolve(written, home.path, true) === path) return written;
  const steps = relative(dirname(home.path), path).split(sep).join('/');
  const specifier = /^(?:\.\.\/|[a-z]:)/i.test(steps) ? steps : `./${steps}`;
  if (!/\.d\.[cm]?ts$/.test(path) && (namesSources || /\.[cm]?tsx?$/.test(written))) return specifier;
  const built = specifier.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return isRelative(written) && !/\.[cm]?jsx?$/.test(written) ? built.replace(/\.js$/, '') : built;
}

/** The way to the class that a name stands for, or why there is none. */
export function targetOf(site: Site, named: Named, isLazy: boolean, namesSources: boolean): Target | string {
  const { scope, reader, field } = site;
  const { names } = reader;
  const { meaning, node } = named;
  const written = names.modules.lastSpecifier;
  if (meaning?.kind === 'external') {
    return meaning.error ?? { specifier: meaning.specifier, keys: meaning.keys, isLazy, isReady: false };
  }
  const found = classOf(meaning);
  if (!found) {
    // A constant that holds a class made by a function, such as `decorate` or a mixin.
    const isValue = meaning?.kind === 'declared' && /^(?:Variable|Identifier)/.test(meaning.parts[0].node.type);
    const keys = textOf(node, { scope }).split('.');
    return isValue && named.scope === scope ? { keys, isLazy: false, isReady: false } : 'it is not a class';
  }
  if (found.node.abstract) return 'it is abstract';
  const { source } = found.scope;
  if (source === names.modules.home) {
    const keys = keysFrom(scope, found, names);
    const isReady = found.node.end < field.start && found.scope.parent?.node === scope.parent?.node;
    return keys ? { keys, isLazy: false, isReady } : 'another name hides it here';
  }
  const keys = exportKeys(found, names);
  if (!keys) return `${source.path} does not export it as a value`;
  return { specifier: specifierOf(source, written, names.modules, namesSources), keys, isLazy, isReady: false };
}
