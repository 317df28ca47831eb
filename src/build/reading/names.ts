// Follows a name to its declaration, through scopes, namespaces, imports and re-exports.
import type { ImportDeclaration, Node, TSImportEqualsDeclaration, TSImportType, TSModuleDeclaration } from 'oxc-parser';
import { exportsOf, findAmbientModule, moduleScope, type Export } from './exports.js';
import type { Modules } from './modules.js';
import { dottedNames, isConstDeclaration, nameOf, skipAssertions } from './nodes.js';
import { bindingsOf, scopeInside, type Binding, type Scope } from './scope.js';
import type { Source } from './source.js';
import { StarExports } from './star-exports.js';
import type { DeclaredSymbol, ResolvedSymbol } from './symbols.js';

/** TypeScript's declaration spaces. One name may be a type, a value and a namespace at once. */
type Space = 'type' | 'value' | 'namespace';

/** How deep types, expressions and re-exports may be nested. It leaves room on Node's default stack. */
export const MAX_NESTING = 500;

/** The reason that is given past `MAX_NESTING`. */
export const TOO_DEEP = `it is nested more than ${MAX_NESTING} levels deep`;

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
  readonly #starExports = new Map<Node, StarExports>();
  #depth = 0;

  /** Without `readsLibraries`, only the project's own files are read, and everything from a package is external. */
  constructor(
    readonly modules: Modules,
    readonly readsLibraries = false,
  ) {}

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
    const module = this.modules.open(specifier, from);
    if (module.kind !== 'module' || !module.isPackage) return module;
    if (!this.readsLibraries) return { kind: 'external', specifier, keys: [] };
    return { ...module, body: findAmbientModule(module.source, specifier) };
  }

  /** Takes one more step along a chain of aliases or re-exports, unless the chain is too long. */
  #nested(follow: () => ResolvedSymbol | undefined): ResolvedSymbol | undefined {
    if (this.#depth >= MAX_NESTING) return { kind: 'external', specifier: '', keys: [], error: TOO_DEEP };
    this.#depth++;
    try {
      return follow();
    } finally {
      this.#depth--;
    }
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
      return this.#nested(() => this.#followAlias(first, scope, space)) ?? declared;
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
    const target = isRenaming ? this.memberAt(this.resolve(node.init, scope, space), keys, space) : undefined;
    return target?.kind === 'declared' ? { ...target, isRenamed: true } : target;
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
    const scope = moduleScope(owner);
    const key = [owner.source.path, scope.node.start, name, space].join('\0');
    if (!this.#exports.has(key)) {
      // A re-export that leads back here finds this entry, and ends.
      this.#exports.set(key, undefined);
      this.#exports.set(
        key,
        this.#nested(() => this.#findExport(scope, name, space)),
      );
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

  #findExport(scope: Scope, name: string, space: Space): ResolvedSymbol | undefined {
    const own = this.#ownExport(scope, name, space);
    if (own || name === 'export=') return own;
    if (name === 'default') return this.#ownExport(scope, 'export=', space);
    // With `export = Library`, the named exports are the members of the namespace `Library`.
    const assigned = this.#ownExport(scope, 'export=', qualifierSpace(space));
    return assigned ? this.#member(assigned, name, space) : this.#starExport(scope, name, space);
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

  #starExport(scope: Scope, name: string, space: Space): ResolvedSymbol | undefined {
    const stars = this.#starExports.get(scope.node) ?? new StarExports(scope, (...args) => this.openModule(...args));
    this.#starExports.set(scope.node, stars);
    for (const exporter of stars.exportersOf(name)) {
      const symbol = this.#ownExport(exporter, name, space);
      if (symbol) return symbol;
    }
    // A module that was not read may export anything, so it is the last resort.
    return stars.unread[0] && this.#member(stars.unread[0], name, space);
  }
}

/** The space in which the `a` of `a.b` is looked up. */
const qualifierSpace = (space: Space): Space => (space === 'value' ? space : 'namespace');
