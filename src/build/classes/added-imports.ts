import type MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Source } from '../reading/source.js';
import { stringLiteral } from './string-literal.js';
import type { Target } from './target.js';
import { startOf } from './uses.js';

const RUNTIME = 'argclass/internal';

const access = (keys: readonly string[]): string =>
  keys.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${stringLiteral(key)}]`)).join('');

/** What the emitted code needs of other modules, under names that start with `prefix`. */
export class AddedImports {
  readonly #prefix: string;
  readonly #called = new Set<string>();
  /** The local name of each class, by its export and its module. */
  readonly #classes = new Map<string, string>();

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  /** The name by which the file calls a function of the runtime. */
  runtime(name: string): string {
    this.#called.add(name);
    return `${this.#prefix}_${name}`;
  }

  /** The code that gives a subcommand's class. */
  target({ specifier, keys, isLazy, isReady }: Target): string {
    if (specifier === undefined) return `${isReady ? '' : '() => '}${keys.join('.')}`;
    if (isLazy) return `async () => (await import(${JSON.stringify(specifier)}))${access(keys)}`;
    const [name = 'default', ...inner] = keys;
    const imported = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : stringLiteral(name);
    const clause = `${imported}\0${specifier}`;
    if (!this.#classes.has(clause)) this.#classes.set(clause, `${this.#prefix}Class${this.#classes.size}`);
    return `() => ${this.#classes.get(clause)}${access(inner)}`;
  }

  /** Writes the imports of all that was asked for. */
  addTo(code: MagicString, { program: { body }, text }: Source): void {
    const first = body.find((each) => !('directive' in each && each.directive)) as Node;
    const declared = 'declaration' in first && first.declaration;
    const start = startOf(first, (declared || first) as object);
    const isModule =
      body.some(({ type }) => /^(?:Import|Export|TSImportEquals)/.test(type)) || !/\brequire\s*\(/.test(text);
    const load = (names: string[][], specifier: string): string => {
      const list = names.map((pair) => pair.join(isModule ? ' as ' : ': ')).join(', ');
      const from = JSON.stringify(specifier);
      return isModule ? `import { ${list} } from ${from}; ` : `const { ${list} } = require(${from}); `;
    };
    const names = [...this.#called].map((name) => [name, this.runtime(name)]);
    code.appendLeft(start, `${first === body[0] ? '' : ';'}${load(names, RUNTIME)}`);
    // After the file's own imports, which may have to run first.
    const end = body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? start;
    for (const [clause, local] of this.#classes) {
      const [name, specifier] = clause.split('\0') as [string, string];
      code.appendLeft(end, `;${load([[name, local]], specifier)}`);
    }
  }
}
