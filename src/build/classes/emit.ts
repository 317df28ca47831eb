// Rewrites a file by its plans. Nothing adds or removes a line, so a stack trace is right even without the source map.
import MagicString from 'magic-string';
import type { Decorator, Node } from 'oxc-parser';
import { eachChild, type Source } from '../reading/source.js';
import type { Plan, Removal } from './plan-class.js';
import type { Target } from './subcommand.js';
import { membersOf, startOf, type Member } from './uses.js';

const RUNTIME = 'argclass/internal';

/** A string literal that is the same in any encoding, and holds nothing that a later tool might take for code. */
function literal(text: string): string {
  const escaped = text.replace(/[\\']/g, '\\$&');
  return `'${escaped.replace(/[^ -~]|[<@#]|\.(?=env|meta)/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}

const access = (keys: readonly string[]): string =>
  keys.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${literal(key)}]`)).join('');

/** Whether an expression means something else in a static block. */
function needsOuterScope(node: Node, isInArrow = false): boolean {
  if (/^Function/.test(node.type)) return false;
  let found =
    /^(?:ThisExpression|Super)$/.test(node.type) ||
    (!isInArrow && /^(?:Await|Yield)Expression$/.test(node.type)) ||
    (node.type === 'Identifier' && node.name === 'arguments') ||
    (node.type === 'MetaProperty' && node.meta.name === 'new');
  if (node.type === 'ClassBody') return false;
  eachChild(
    node,
    (child) => void (found ||= needsOuterScope(child, isInArrow || node.type === 'ArrowFunctionExpression')),
  );
  return found;
}

/** The edits to one file. */
export class Emitter {
  readonly #code: MagicString;
  readonly #prefix: string;
  readonly #imports = new Map<string, string>();
  #accessors = 0;
  readonly #called = new Set<string>();

  /** Legacy decorators are evaluated after their class, so their arguments may use it. */
  constructor(
    readonly source: Source,
    readonly isLegacy: boolean,
  ) {
    this.#code = new MagicString(source.text);
    // Compilers refuse it before `#!`.
    if (source.text.startsWith('\uFEFF#!')) this.#code.remove(0, 1);
    let prefix = '__argclass';
    while (source.text.includes(prefix)) prefix += '_';
    this.#prefix = prefix;
  }

  /** The name by which the file calls a function of the runtime. */
  #runtime(name: string): string {
    this.#called.add(name);
    return `${this.#prefix}_${name}`;
  }

  /** Replaces text, but for its line ends. */
  #replace(start: number, end: number, text = ''): void {
    const lineEnds = this.source.text.slice(start, end).replace(/[^\r\n\u2028\u2029]+/g, '');
    if (start < end) this.#code.update(start, end, text + lineEnds);
  }

  #targetCode({ specifier, keys, isLazy, isReady }: Target): string {
    if (specifier === undefined) return `${isReady ? '' : '() => '}${keys.join('.')}`;
    if (isLazy) return `async () => (await import(${JSON.stringify(specifier)}))${access(keys)}`;
    const [name = 'default', ...inner] = keys;
    const imported = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name);
    const clause = `${imported}\0${specifier}`;
    if (!this.#imports.has(clause)) this.#imports.set(clause, `${this.#prefix}Class${this.#imports.size}`);
    return `() => ${this.#imports.get(clause)}${access(inner)}`;
  }

  /** Takes a decorator out. Arguments that are code become a static block, which must stand among the members. */
  #remove({ use: { node }, member, held }: Removal, plan: Plan): void {
    const { found, removals } = plan;
    // Without a semicolon, the field before would go on into a computed key or a `*`.
    if (!held.length) this.#replace(node.start, node.end, member?.decorators?.[0] === node ? ';' : '');
    else this.#hold(node, held, plan);
    if (!member) {
      // With the line end after it: the head of the class moves up, even to a `return`, and the arguments keep their lines.
      const space = (/^\s*/.exec(this.source.text.slice(node.end, found.node.body.start)) as RegExpExecArray)[0];
      this.#code.move(node.start, node.end + space.length, found.node.body.start + 1);
      return;
    }
    const foreign = member.decorators?.find((each) => !removals.some(({ use }) => use.node === each));
    if (foreign && foreign.start < node.start) this.#code.move(node.start, node.end, foreign.start);
  }

  #hold(node: Decorator, held: Node[], { found, removals }: Plan): void {
    const [start, end] = this.#withBrackets(held[0] as Node, node);
    const at = removals.filter((each) => each.held.length).findIndex((each) => each.held === held);
    const isKeyed = held.some((each) => needsOuterScope(each));
    const name = found.node.id?.name;
    const thunk = this.isLegacy && name && this.source.text.slice(start, end).includes(name) ? '() => ' : '';
    const hold = this.#runtime(isKeyed ? 'holdByKey' : 'hold');
    this.#replace(
      node.start,
      start,
      isKeyed ? `;static [${hold}(${at}, [` : `;static { ${hold}(this, ${at}, ${thunk}[`,
    );
    this.#replace(end, node.end, isKeyed ? '])]() {}' : ']); }');
  }

  /** The range of arguments, with the brackets around the first and the last, which their nodes leave out. */
  #withBrackets(first: Node, decorator: Decorator): [number, number] {
    const { text, comments } = this.source;
    let call: Node = decorator.expression;
    while (call.type !== 'CallExpression') call = (call as { expression: Node }).expression;
    const at = call.arguments.indexOf(first as never);
    let start = (at ? call.arguments[at - 1] : (call.typeArguments ?? call.callee))?.end as number;
    while (text[start] !== (at ? ',' : '(')) start = comments.find((each) => each.start === start)?.end ?? start + 1;
    return [start + 1, call.end - 1];
  }

  /** Nothing but a compiler of decorators lowers `accessor`, so it becomes the getter and setter that it stands for. */
  #lowerAccessor(member: Member): void {
    if (member.type !== 'AccessorProperty' || member.computed || member.static) return;
    const { text } = this.source;
    const after = member.decorators.at(-1)?.end ?? member.start;
    const start = after + text.slice(after, member.key.start).lastIndexOf('accessor');
    const key = text.slice(member.key.start, member.key.end);
    const store = `#${this.#prefix}${this.#accessors++}`;
    const pair = `get ${key}() { return this.${store}; } set ${key}(value) { this.${store} = value; }`;
    this.#replace(start, member.key.end, `${pair} ${store}`);
  }

  /** Takes the decorators out of a class, and declares it. */
  emit(plan: Plan): void {
    const { node, statement } = plan.found;
    const removed = new Set<Node>(plan.removals.map(({ use }) => use.node));
    const members = membersOf(node);
    for (const removal of plan.removals) this.#remove(removal, plan);
    for (const member of members) {
      if (member.decorators?.length && member.decorators.every((each) => removed.has(each)))
        this.#lowerAccessor(member);
    }
    const targets = plan.targets.length
      ? `, [${plan.targets.map((target) => this.#targetCode(target)).join(', ')}]`
      : '';
    const call = (Class: string): string =>
      `${this.#runtime('declare')}(${Class}, ${literal(JSON.stringify(plan.steps))}${targets});`;
    const runsCode = node.body.body.some(
      (each) => each.type === 'StaticBlock' || (each.static && /Property/.test(each.type)),
    );
    const isAlone = node.type === 'ClassDeclaration' && !runsCode && node.decorators.every((each) => removed.has(each));
    // A static block is one more function to compile at each start.
    if (isAlone && node.id) this.#code.appendLeft(statement.end, ` ${call(node.id.name)}`);
    else this.#code.appendLeft(node.body.start + 1, `static { ${call('this')} }`);
  }

  /** Adds the imports, and gives the result. */
  finish(): MagicString {
    const { body } = this.source.program;
    const first = body.find((each) => !('directive' in each && each.directive)) as Node;
    const declared = 'declaration' in first && first.declaration;
    const start = startOf(first, (declared || first) as object);
    const isModule =
      body.some(({ type }) => /^(?:Import|Export|TSImportEquals)/.test(type)) ||
      !/\brequire\s*\(/.test(this.source.text);
    const load = (names: string[][], specifier: string): string => {
      const list = names.map((pair) => pair.join(isModule ? ' as ' : ': ')).join(', ');
      const from = JSON.stringify(specifier);
      return isModule ? `import { ${list} } from ${from}; ` : `const { ${list} } = require(${from}); `;
    };
    const names = [...this.#called].map((name) => [name, this.#runtime(name)]);
    this.#code.appendLeft(start, `${first === body[0] ? '' : ';'}${load(names, RUNTIME)}`);
    // After the file's own imports, which may have to run first.
    const end = body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? start;
    for (const [clause, local] of this.#imports) {
      const [name, specifier] = clause.split('\0') as [string, string];
      this.#code.appendLeft(end, `;${load([[name, local]], specifier)}`);
    }
    return this.#code;
  }
}
