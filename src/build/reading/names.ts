// Follows a name to its declaration, through scopes, namespaces, imports and re-exports.
import { readFileSync } from 'node:fs';
import type { ImportDeclaration, Node, TSModuleDeclaration } from 'oxc-parser';
import { isRelative, type Project } from './project.js';
import { bindingsOf, fileScope, scopeIn, type Binding, type Scope } from './scope.js';
import { bare, isConstant, isScript, nameOf, parseSource, type Source } from './source.js';

/** A name may stand for one thing as a type, for another as a value, and for a third before a dot in a type. */
export type Space = 'type' | 'value' | 'namespace';

/** A declaration in the project. Enums, interfaces and namespaces may have several parts. */
export interface Declared {
  kind: 'declared';
  parts: [Binding, ...Binding[]];
  scope: Scope;
  /** How many names of `namespace A.B.C` have been passed. */
  depth?: number;
}

/** Something from a file that is not read: `keys` lead to it from the module. */
export interface Outside {
  kind: 'outside';
  specifier: string;
  keys: string[];
  /** Why the file cannot be read; none for a package. */
  trouble?: string | undefined;
}

/** What a name stands for. */
export type Meaning = Declared | Outside | { kind: 'module'; source: Source; specifier: string };

const NOT_IN: Readonly<Record<Space, RegExp>> = {
  type: /^(?:VariableDeclarator|\w*Function\w*|TSModuleDeclaration|Identifier|\w+Pattern|RestElement|TSParameterProperty)$/,
  value: /^TS(?:TypeAliasDeclaration|InterfaceDeclaration|TypeParameter)$/,
  namespace: /^(?!TSModuleDeclaration|TSEnumDeclaration|Import|TSImport)/,
};

const dotted = (id: Node): string[] =>
  id.type === 'TSQualifiedName' ? [...dotted(id.left), id.right.name] : [nameOf(id) ?? ''];

/** The module that `require('x')` or `await import('x')` gives. */
function loadedBy(node: Node): string | undefined {
  const isRequire = node.type === 'CallExpression' && nameOf(node.callee) === 'require';
  const awaited = node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression' && node.argument.source;
  const argument = isRequire ? node.arguments[0] : awaited;
  return argument && argument.type === 'Literal' ? String(argument.value) : undefined;
}

/** Resolves the names of one build of one file, and notes the other files that this takes. */
export class Names {
  readonly dependencies = new Set<string>();
  /** The import through which the last name left the file being built. */
  lastSpecifier = '';
  readonly #sources = new Map<string, Source>();
  readonly #following = new Set<unknown>();

  /** Without a project, no other file is read. */
  constructor(
    readonly home: Source,
    readonly project?: Project,
  ) {
    this.#sources.set(home.path, home);
  }

  /** Runs `follow`, unless it is running for this key already: names can lead in a circle. */
  #once(key: unknown, follow: () => Meaning | undefined): Meaning | undefined {
    if (this.#following.has(key)) return undefined;
    this.#following.add(key);
    try {
      return follow();
    } finally {
      this.#following.delete(key);
    }
  }

  /** The module that an import names. */
  module(specifier: string, from: Source): Meaning {
    const outside = (trouble?: string): Outside => ({ kind: 'outside', specifier, keys: [], trouble });
    if (from === this.home) this.lastSpecifier = specifier;
    if (!this.project || /^(?:node:|argclass(?:\/|$))/.test(specifier)) return outside();
    const path = this.project.resolve(specifier, from.path, true);
    if (!path) return outside(isRelative(specifier) ? `there is no file for '${specifier}'` : undefined);
    const isJson = /\.json$/i.test(path);
    if (!isJson && !isScript(path)) return outside();
    const tsconfig = isRelative(specifier) ? undefined : this.project.tsconfigOf(from.path);
    if (tsconfig) this.dependencies.add(tsconfig.path);
    let source = this.#sources.get(path);
    if (!source) {
      this.dependencies.add(path);
      const text = readFileSync(path, 'utf8');
      this.#sources.set(path, (source = parseSource(path, isJson ? `export default ${text}` : text)));
    }
    const isLost = source.errors.length && !source.program.body.length;
    return isLost ? outside(`${path} has a syntax error`) : { kind: 'module', source, specifier };
  }

  /** What a name means in a scope; nothing for a global. */
  lookUp(name: string, scope: Scope | undefined, space: Space): Meaning | undefined {
    return scope && (this.#declaredIn(scope, name, space) ?? this.lookUp(name, scope.parent, space));
  }

  #declaredIn(scope: Scope, name: string, space: Space): Meaning | undefined {
    const all = (bindingsOf(scope).get(name) ?? []).filter(({ node }) => !NOT_IN[space].test(node.type));
    // A class wins over the interface that is merged with it, and anything over a namespace.
    const rank = ({ node }: Binding): number => +/Interface/.test(node.type) + 2 * +/Module/.test(node.type);
    const [first, ...others] = all.sort((a, b) => rank(a) - rank(b));
    if (!first) return undefined;
    const declared: Declared = { kind: 'declared', parts: [first, ...others], scope };
    return this.#once(first, () => this.#behind(first, scope, space)) ?? declared;
  }

  /** What an import, or a constant that only renames, stands for. */
  #behind({ node, statement, keys }: Binding, scope: Scope, space: Space): Meaning | undefined {
    if (node.type === 'TSImportEqualsDeclaration') {
      const { moduleReference: target } = node;
      if (target.type !== 'TSExternalModuleReference') return this.resolve(target, scope, space);
      const module = this.module(target.expression.value, scope.source);
      return (module.kind === 'module' && this.member(module, 'export=', space)) || module;
    }
    if (statement.type === 'ImportDeclaration') {
      const module = this.module((statement as ImportDeclaration).source.value, scope.source);
      if (node.type === 'ImportNamespaceSpecifier') return module;
      const name = node.type === 'ImportSpecifier' ? (nameOf(node.imported) as string) : 'default';
      const { value: specifier } = statement.source;
      const trouble = `'${specifier}' exports no ${space === 'value' ? space : 'type'} named ${name}`;
      return this.member(module, name, space) ?? { kind: 'outside', specifier, keys: [name], trouble };
    }
    if (node.type !== 'VariableDeclarator' || !node.init || !keys) return undefined;
    const specifier = loadedBy(bare(node.init));
    const isRenaming = !node.id.typeAnnotation && isConstant(statement);
    let meaning =
      specifier !== undefined
        ? this.module(specifier, scope.source)
        : isRenaming
          ? this.resolve(node.init, scope, space)
          : undefined;
    for (const key of keys) meaning &&= this.member(meaning, key, space);
    return meaning;
  }

  /** What `a` or `a.b.c` means, as a type's name or as an expression. */
  resolve(node: Node, scope: Scope, space: Space): Meaning | undefined {
    if (node.type === 'Identifier') return this.lookUp(node.name, scope, space);
    if (node.type === 'TSImportType') {
      let meaning: Meaning | undefined = this.module(node.source.value, scope.source);
      const keys = node.qualifier ? dotted(node.qualifier) : [];
      for (const [at, key] of keys.entries()) {
        meaning &&= this.member(meaning, key, at < keys.length - 1 ? 'namespace' : space);
      }
      return meaning;
    }
    if (node.type !== 'TSQualifiedName' && node.type !== 'MemberExpression') return undefined;
    const [left, key] =
      node.type === 'TSQualifiedName'
        ? [node.left, node.right.name]
        : [node.object, nameOf(node.property, node.computed)];
    const owner = this.resolve(left, scope, space === 'value' ? space : 'namespace');
    return owner && key !== undefined ? this.member(owner, key, space) : undefined;
  }

  /** An export of a module or a namespace. */
  member(owner: Meaning, name: string, space: Space): Meaning | undefined {
    if (owner.kind === 'outside') return { ...owner, keys: [...owner.keys, name] };
    if (owner.kind === 'module') {
      return this.#once(`${owner.source.path}\0${name}\0${space}`, () => this.#exportOf(owner.source, name, space));
    }
    const depth = (owner.depth ?? 0) + 1;
    for (const part of owner.parts.filter(({ node }) => node.type === 'TSModuleDeclaration')) {
      const { id, body } = part.node as TSModuleDeclaration;
      const next = dotted(id)[depth];
      if (next === name) return { ...owner, parts: [part], depth };
      const found = next === undefined && body && this.#declaredIn(scopeIn(body, owner.scope), name, space);
      if (found) return found;
    }
    return undefined;
  }

  #exportOf(source: Source, name: string, space: Space): Meaning | undefined {
    const scope = fileScope(source);
    const stars: string[] = [];
    for (const statement of source.program.body) {
      let found: Meaning | undefined;
      if (statement.type === 'ExportAllDeclaration') {
        if (!statement.exported) stars.push(statement.source.value);
        else if (nameOf(statement.exported) === name) return this.module(statement.source.value, source);
      } else if (statement.type === 'ExportNamedDeclaration') {
        const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
        const local = specifier && nameOf(specifier.local);
        if (local !== undefined && statement.source) {
          found = this.member(this.module(statement.source.value, source), local, space);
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
    const found = stars.map((star) => () => this.member(this.module(star, source), name, space));
    let outside: Meaning | undefined;
    for (const follow of name === 'export=' ? [] : found) {
      const meaning = follow();
      // A package may export anything, so it is the last resort.
      if (meaning?.kind === 'outside') outside ??= meaning;
      else if (meaning) return meaning;
    }
    return outside;
  }
}
