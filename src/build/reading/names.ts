// Follows a name to its declaration, through scopes, namespaces, imports and re-exports.
import type { ImportDeclaration, Node, TSImportEqualsDeclaration, TSImportType, TSModuleDeclaration } from 'oxc-parser';
import { exportsOf, type Export } from './exports.js';
import type { Modules } from './modules.js';
import { dottedNames, isConstDeclaration, nameOf, skipAssertions } from './nodes.js';
import { bindingsOf, fileScope, scopeInside, type Binding, type Scope } from './scope.js';
import type { Source } from './source.js';
import { StarExports } from './star-exports.js';
import type { DeclaredSymbol, ResolvedSymbol } from './symbols.js';

/** TypeScript's declaration spaces. One name may be a type, a value and a namespace at once. */
type Space = 'type' | 'value' | 'namespace';

/** The kinds of declaration that add nothing to a space. */
const NOT_IN_SPACE: Readonly<Record<Space, RegExp>> = {
  type: /^(?:VariableDeclarator|\w*Function\w*|TSModuleDeclaration|Identifier|\w+Pattern|RestElement|TSParameterProperty)$/,
  value: /^TS(?:TypeAliasDeclaration|InterfaceDeclaration|TypeParameter)$/,
  namespace: /^(?!TSModuleDeclaration|TSEnumDeclaration|Import|TSImport)/,
};

/** Of merged declarations, a class comes before an interface, and anything before a namespace. */
const mergeOrder = ({ node }: Binding): number => ['TSInterfaceDeclaration', 'TSModuleDeclaration'].indexOf(node.type);

/** The specifier in `require('x')` or `await import('x')`. */
function loadedSpecifier(node: Node): string | undefined {
  let argument: Node | undefined;
  if (node.type === 'CallExpression' && nameOf(node.callee) === 'require') argument = node.arguments[0];
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression') argument = node.argument.source;
  return argument?.type === 'Literal' ? String(argument.value) : undefined;
}

/** Resolves names for one build of one file. */
export class NameResolver {
  /** The last import that was followed out of the file being built. */
  lastSpecifier = '';
  /** The bindings that are being followed now. Names can lead in a circle. */
  readonly #following = new Set<Binding>();
  readonly #exports = new Map<string, ResolvedSymbol | undefined>();
  readonly #starExports = new Map<Source, StarExports>();

  constructor(readonly modules: Modules) {}

  /** What a name refers to in a scope. A global gives `undefined`. */
  lookUp(name: string, scope: Scope | undefined, space: Space): ResolvedSymbol | undefined {
    for (let current = scope; current; current = current.parent) {
      const symbol = this.#lookUpOwn(name, current, space);
      if (symbol) return symbol;
    }
    return undefined;
  }

  /** What `a`, `a.b.c` or `import('x').a` refers to, as a type's name or as an expression. */
  resolve(node: Node, scope: Scope, space: Space): ResolvedSymbol | undefined {
    const keys: string[] = [];
    let root = node;
    while (root.type === 'TSQualifiedName' || root.type === 'MemberExpression') {
      const key = root.type === 'TSQualifiedName' ? root.right.name : nameOf(root.property, root.computed);
      if (key === undefined) return undefined;
      keys.unshift(key);
      root = root.type === 'TSQualifiedName' ? root.left : root.object;
    }
    if (root.type === 'TSImportType') return this.#resolveImportType(root, scope, space);
    if (root.type !== 'Identifier') return undefined;
    return this.memberAt(this.lookUp(root.name, scope, keys.length ? qualifierSpace(space) : space), keys, space);
  }

  /** Follows keys from a module or namespace. Each is an export of the one before. */
  memberAt(owner: ResolvedSymbol | undefined, keys: readonly string[], space: Space): ResolvedSymbol | undefined {
    return keys.reduce(
      (outer, key, index) => outer && this.#member(outer, key, index < keys.length - 1 ? qualifierSpace(space) : space),
      owner,
    );
  }

  /** The module that an import names. */
  openModule(specifier: string, from: Source): ResolvedSymbol {
    if (from === this.modules.home) this.lastSpecifier = specifier;
    return this.modules.open(specifier, from);
  }

  #resolveImportType({ source, qualifier }: TSImportType, scope: Scope, space: Space): ResolvedSymbol | undefined {
    return this.memberAt(this.openModule(source.value, scope.source), qualifier ? dottedNames(qualifier) : [], space);
  }

  #lookUpOwn(name: string, scope: Scope, space: Space): ResolvedSymbol | undefined {
    const bindings = (bindingsOf(scope).get(name) ?? []).filter(({ node }) => !NOT_IN_SPACE[space].test(node.type));
    const [first, ...others] = bindings.sort((a, b) => mergeOrder(a) - mergeOrder(b));
    if (!first) return undefined;
    const declared: DeclaredSymbol = { kind: 'declared', parts: [first, ...others], scope };
    if (this.#following.has(first)) return declared;
    this.#following.add(first);
    try {
      return this.#followAlias(first, scope, space) ?? declared;
    } finally {
      this.#following.delete(first);
    }
  }

  /** What an import refers to, or a constant that only renames something, as in `const { Param } = cli`. */
  #followAlias({ node, statement, keys }: Binding, scope: Scope, space: Space): ResolvedSymbol | undefined {
    if (node.type === 'TSImportEqualsDeclaration') return this.#followImportEquals(node, scope, space);
    if (statement.type === 'ImportDeclaration') return this.#followImport(node, statement, scope, space);
    if (node.type !== 'VariableDeclarator' || !node.init || !keys) return undefined;
    const specifier = loadedSpecifier(skipAssertions(node.init));
    if (specifier !== undefined) return this.memberAt(this.openModule(specifier, scope.source), keys, space);
    const isRenaming = !node.id.typeAnnotation && isConstDeclaration(statement);
    return isRenaming ? this.memberAt(this.resolve(node.init, scope, space), keys, space) : undefined;
  }

  #followImportEquals(node: TSImportEqualsDeclaration, scope: Scope, space: Space): ResolvedSymbol | undefined {
    const { moduleReference } = node;
    if (moduleReference.type !== 'TSExternalModuleReference') return this.resolve(moduleReference, scope, space);
    const module = this.openModule(moduleReference.expression.value, scope.source);
    return (module.kind === 'module' && this.#member(module, 'export=', space)) || module;
  }

  #followImport(node: Node, { source }: ImportDeclaration, scope: Scope, space: Space): ResolvedSymbol {
    const specifier = source.value;
    const module = this.openModule(specifier, scope.source);
    if (node.type === 'ImportNamespaceSpecifier') return module;
    const name = node.type === 'ImportSpecifier' ? (nameOf(node.imported) as string) : 'default';
    const error = `'${specifier}' exports no ${space === 'value' ? space : 'type'} named ${name}`;
    return this.#member(module, name, space) ?? { kind: 'external', specifier, keys: [name], error };
  }

  /** An export of a module or a namespace. */
  #member(owner: ResolvedSymbol, name: string, space: Space): ResolvedSymbol | undefined {
    if (owner.kind === 'external') return { ...owner, keys: [...owner.keys, name] };
    if (owner.kind === 'declared') return this.#namespaceMember(owner, name, space);
    const key = `${owner.source.path}\0${name}\0${space}`;
    if (!this.#exports.has(key)) {
      // A re-export that leads back here finds this entry, and ends.
      this.#exports.set(key, undefined);
      this.#exports.set(key, this.#findExport(owner.source, name, space));
    }
    return this.#exports.get(key);
  }

  #namespaceMember(owner: DeclaredSymbol, name: string, space: Space): ResolvedSymbol | undefined {
    const depth = (owner.depth ?? 0) + 1;
    for (const part of owner.parts.filter(({ node }) => node.type === 'TSModuleDeclaration')) {
      const { id, body } = part.node as TSModuleDeclaration;
      const nextName = dottedNames(id)[depth];
      if (nextName === name) return { ...owner, parts: [part], depth };
      const member = nextName === undefined && body && this.#lookUpOwn(name, scopeInside(body, owner.scope), space);
      if (member) return member;
    }
    return undefined;
  }

  #findExport(source: Source, name: string, space: Space): ResolvedSymbol | undefined {
    const scope = fileScope(source);
    const own = this.#ownExport(scope, name, space);
    if (own || name === 'export=') return own;
    return name === 'default' ? this.#ownExport(scope, 'export=', space) : this.#starExport(source, name, space);
  }

  #ownExport(scope: Scope, name: string, space: Space): ResolvedSymbol | undefined {
    for (const entry of exportsOf(scope).byName.get(name) ?? []) {
      const symbol = this.#followExport(entry, scope, space);
      if (symbol) return symbol;
    }
    return undefined;
  }

  #followExport(entry: Export, scope: Scope, space: Space): ResolvedSymbol | undefined {
    if (entry.kind === 'local') return this.lookUp(entry.name, scope, space);
    if (entry.kind === 'reexport') {
      const module = this.openModule(entry.specifier, scope.source);
      return entry.name === undefined ? module : this.#member(module, entry.name, space);
    }
    const { node, statement } = entry;
    const id = node.type.endsWith('Declaration') && 'id' in node && node.id;
    return this.resolve(id || node, scope, space) ?? { kind: 'declared', parts: [{ node, statement }], scope };
  }

  #starExport(source: Source, name: string, space: Space): ResolvedSymbol | undefined {
    const stars = this.#starExports.get(source) ?? new StarExports(source, (...args) => this.openModule(...args));
    this.#starExports.set(source, stars);
    for (const exporter of stars.sourcesOf(name)) {
      const symbol = this.#ownExport(fileScope(exporter), name, space);
      if (symbol) return symbol;
    }
    // A module that was not read may export anything, so it is the last resort.
    return stars.unread[0] && this.#member(stars.unread[0], name, space);
  }
}

/** The space in which the `a` of `a.b` is looked up. */
const qualifierSpace = (space: Space): Space => (space === 'value' ? space : 'namespace');
