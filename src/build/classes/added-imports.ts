import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Source } from '../reading/source.js';
import { stringLiteral } from './string-literal.js';
import type { SubcommandTarget } from './subcommand-target.js';
import { startOf } from './decorators.js';

const RUNTIME = 'argclass/internal';

/** Writes keys as property accesses: `.a['b-c']`. */
const propertyPath = (keys: readonly string[]): string =>
  keys.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${stringLiteral(key)}]`)).join('');

/** The imports that the emitted code needs. Their local names start with `prefix`. */
export class AddedImports {
  readonly #prefix: string;
  readonly #runtimeFunctions = new Set<string>();
  /** The local name of each class, by its exported name and its module. */
  readonly #classes = new Map<string, string>();

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** Imports a function of the runtime, and gives its local name. */
  useRuntime(name: string): string {
    this.#runtimeFunctions.add(name);
    return `${this.#prefix}_${name}`;
  }

  /** Gives the expression for a subcommand's class, and imports the class if it is not lazy. */
  useTarget({ specifier, keys, isLazy, isInitialized }: SubcommandTarget): string {
    if (specifier === undefined) return `${isInitialized ? '' : '() => '}${keys.join('.')}`;
    if (isLazy) return `async () => (await import(${JSON.stringify(specifier)}))${propertyPath(keys)}`;
    const [name = 'default', ...inner] = keys;
    const imported = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : stringLiteral(name);
    const clause = `${imported}\0${specifier}`;
    if (!this.#classes.has(clause)) this.#classes.set(clause, `${this.#prefix}Class${this.#classes.size}`);
    return `() => ${this.#classes.get(clause)}${propertyPath(inner)}`;
  }

  /** Writes the imports into the file. */
  addTo(code: MagicString, { program: { body }, text }: Source): void {
    if (!this.#runtimeFunctions.size) return;
    const first = body.find((each) => !('directive' in each && each.directive)) as Node;
    const declared = 'declaration' in first && first.declaration;
    const start = startOf(first, (declared || first) as object);
    const isModule =
      body.some(({ type }) => /^(?:Import|Export|TSImportEquals)/.test(type)) || !/\brequire\s*\(/.test(text);
    const importOf = (names: string[][], specifier: string): string => {
      const list = names.map((pair) => pair.join(isModule ? ' as ' : ': ')).join(', ');
      const from = JSON.stringify(specifier);
      return isModule ? `import { ${list} } from ${from}; ` : `const { ${list} } = require(${from}); `;
    };
    const names = [...this.#runtimeFunctions].map((name) => [name, this.useRuntime(name)]);
    code.appendLeft(start, `${first === body[0] ? '' : ';'}${importOf(names, RUNTIME)}`);
    // Classes come after the file's own imports, which may have to run first.
    const end = body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? start;
    for (const [clause, local] of this.#classes) {
      const [name, specifier] = clause.split('\0') as [string, string];
      code.appendLeft(end, `;${importOf([[name, local]], specifier)}`);
    }
  }
}
