// Follows a name to its declaration, through scopes, namespaces, imports and re-exports.
import type { Node, TSModuleDeclaration } from 'oxc-parser';
import type { DeclaredSymbol, ResolvedSymbol } from './symbols.js';
import type { Modules } from './modules.js';
import { bare, dottedNames, isConstant, nameOf } from './nodes.js';
import { bindingsOf, fileScope, scopeIn, type Binding, type Scope } from './scope.js';
import type { Source } from './source.js';

/** A name may stand for one thing as a type, for another as a value, and for a third before a dot in a type. */
type Space = 'type' | 'value' | 'namespace';

const NOT_IN: Readonly<Record<Space, RegExp>> = {
  type: /^(?:VariableDeclarator|\w*Function\w*|TSModuleDeclaration|Identifier|\w+Pattern|RestElement|TSParameterProperty)$/,
  value: /^TS(?:TypeAliasDeclaration|InterfaceDeclaration|TypeParameter)$/,
  namespace: /^(?!TSModuleDeclaration|TSEnumDeclaration|Import|TSImport)/,
};

/** The module that `require('x')` or `await import('x')` gives. */
function loadedBy(node: Node): string | undefined {
  const isRequire = node.type === 'CallExpression' && nameOf(node.callee) === 'require';
  const awaited = node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression' && node.argument.source;
  const argument = isRequire ? node.arguments[0] : awaited;
  return argument && argument.type === 'Literal' ? String(argument.value) : undefined;
}

/** Resolves the names of one build of one file. */
export class Names {
  readonly #following = new Set<unknown>();

  constructor(readonly modules: Modules) {}

  /** Runs `follow`, unless it is running for this key already: names can lead in a circle. */
  #once(key: unknown, follow: () => ResolvedSymbol | undefined): ResolvedSymbol | undefined {
    if (this.#following.has(key)) return undefined;
    this.#following.add(key);
    try {
      return follow();
    } finally {
      this.#following.delete(key);
    }
  }

  /** What a name means in a scope; nothing for a global. */
  lookUp(name: string, scope: Scope | undefined, space: Space): ResolvedSymbol | undefined {
    return scope && (this.#declaredIn(scope, name, space) ?? this.lookUp(name, scope.parent, space));
  }

  #declaredIn(scope: Scope, name: string, space: Space): ResolvedSymbol | undefined {
    const all = (bindingsOf(scope).get(name) ?? []).filter(({ node }) => !NOT_IN[space].test(node.type));
    // A class wins over the interface that is merged with it, and anything over a namespace.
    const rank = ({ node }: Binding): number => +/Interface/.test(node.type) + 2 * +/Module/.test(node.type);
    const [first, ...others] = all.sort((a, b) => rank(a) - rank(b));
    if (!first) return undefined;
    const declared: DeclaredSymbol = { kind: 'declared', parts: [first, ...others], scope };
    return this.#once(first, () => this.#behind(first, scope, space)) ?? declared;
  }

  /** What an import, or a constant that only renames, stands for. */
  #behind({ node, statement, keys }: Binding, scope: Scope, space: Space): ResolvedSymbol | undefined {
    if (node.type === 'TSImportEqualsDeclaration') {
      const { moduleReference: target } = node;
      if (target.type !== 'TSExternalModuleReference') return this.resolve(target, scope, space);
      const module = this.modules.open(target.expression.value, scope.source);
      return (module.kind === 'module' && this.#member(module, 'export=', space)) || module;
    }
    if (statement.type === 'ImportDeclaration') {
      const { value: specifier } = statement.source;
      const module = this.modules.open(specifier, scope.source);
      if (node.type === 'ImportNamespaceSpecifier') return module;
      const name = node.type === 'ImportSpecifier' ? (nameOf(node.imported) as string) : 'default';
      const error = `'${specifier}' exports no ${space === 'value' ? space : 'type'} named ${name}`;
      return this.#member(module, name, space) ?? { kind: 'external', specifier, keys: [name], error };
    }
    if (node.type !== 'VariableDeclarator' || !node.init || !keys) return undefined;
    const specifier = loadedBy(bare(node.init));
    if (specifier !== undefined) return this.memberAt(this.modules.open(specifier, scope.source), keys, space);
    const isRenaming = !node.id.typeAnnotation && isConstant(statement);
    return isRenaming ? this.memberAt(this.resolve(node.init, scope, space), keys, space) : undefined;
  }

  /** What `a` or `a.b.c` means, as a type's name or as an expression. */
  resolve(node: Node, scope: Scope, space: Space): ResolvedSymbol | undefined {
    if (node.type === 'Identifier') return this.lookUp(node.name, scope, space);
    if (node.type === 'TSImportType') {
      let meaning: ResolvedSymbol | undefined = this.modules.open(node.source.value, scope.source);
      const keys = node.qualifier ? dottedNames(node.qualifier) : [];
      for (const [at, key] of keys.entries()) {
        meaning &&= this.#member(meaning, key, at < keys.length - 1 ? 'namespace' : space);
      }
      return meaning;
    }
    if (node.type !== 'TSQualifiedName' && node.type !== 'MemberExpression') return undefined;
    const [left, key] =
      node.type === 'TSQualifiedName'
        ? [node.left, node.right.name]
        : [node.object, nameOf(node.property, node.computed)];
    const owner = this.resolve(left, scope, space === 'value' ? space : 'namespace');
    return owner && key !== undefined ? this.#member(owner, key, space) : undefined;
  }

  /** What some keys lead to, each an export of the module or namespace before it. */
  memberAt(owner: ResolvedSymbol | undefined, keys: readonly string[], space: Space): ResolvedSymbol | undefined {
    return keys.reduce((outer, key) => outer && this.#member(outer, key, space), owner);
  }

  /** An export of a module or a namespace. */
  #member(owner: ResolvedSymbol, name: string, space: Space): ResolvedSymbol | undefined {
    if (owner.kind === 'external') return { ...owner, keys: [...owner.keys, name] };
    if (owner.kind === 'module') {
      return this.#once(`${owner.source.path}\0${name}\0${space}`, () => this.#exportOf(owner.source, name, space));
    }
    const depth = (owner.depth ?? 0) + 1;
    for (const part of owner.parts.filter(({ node }) => node.type === 'TSModuleDeclaration')) {
      const { id, body } = part.node as TSModuleDeclaration;
      const next = dottedNames(id)[depth];
      if (next === name) return { ...owner, parts: [part], depth };
      const found = next === undefined && body && this.#declaredIn(scopeIn(body, owner.scope), name, space);
      if (found) return found;
    }
    return undefined;
  }

  #exportOf(source: Source, name: string, space: Space): ResolvedSymbol | undefined {
    const scope = fileScope(source);
    const stars: string[] = [];
    for (const statement of source.program.body) {
      let found: ResolvedSymbol | undefined;
      if (statement.type === 'ExportAllDeclaration') {
        if (!statement.exported) stars.push(statement.source.value);
        else if (nameOf(statement.exported) === name) return this.modules.open(statement.source.value, source);
      } else if (statement.type === 'ExportNamedDeclaration') {
        const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
        const local = specifier && nameOf(specifier.local);
        if (local !== undefined && statement.source) {
          found = this.#member(this.modules.open(statement.source.value, source), local, space);
        } else if (local !== undefined) found = this.lookUp(local, scope, space);
        else if (
          bindingsOf(scope)
            .get(name)
            ?.some((binding) => binding.statement === statement)
        ) {
          found = this.lookUp(name, scope, space);
        }
      } else if (statement.type === (name === 'default' ? 'ExportDefaultDeclaration' : 'TSExportAssignment')) {
        if (name !== 'default' && name !== 'export=') continue;
        const node = 'declaration' in statement ? statement.declaration : statement.expression;
        const id = node.type.endsWith('Declaration') && 'id' in node && node.id;
        found = this.resolve(id || node, scope, space) ?? { kind: 'declared', parts: [{ node, statement }], scope };
      }
      if (found) return found;
    }
    if (name === 'default') return this.#exportOf(source, 'export=', space);
    let outside: ResolvedSymbol | undefined;
    for (const star of name === 'export=' ? [] : stars) {
      const meaning = this.#member(this.modules.open(star, source), name, space);
      // A package may export anything, so it is the last resort.
      if (meaning?.kind === 'external') outside ??= meaning;
      else if (meaning) return meaning;
    }
    return outside;
  }
}
