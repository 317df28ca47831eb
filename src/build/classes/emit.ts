// Rewrites a file by its plans. Nothing adds or removes a line, so a stack trace is right even without the source map.
import MagicString from 'magic-string';
import type { Decorator, Node } from 'oxc-parser';
import type { Source } from '../reading/source.js';
import { AddedImports } from './added-imports.js';
import { needsOuterScope, rangeOfArguments } from './held-arguments.js';
import type { Plan, Removal } from './plan-class.js';
import { stringLiteral } from './string-literal.js';
import { membersOf, type Member } from './uses.js';

/** The edits to one file. */
export class Emitter {
  readonly #code: MagicString;
  readonly #prefix: string;
  readonly #imports: AddedImports;
  #accessors = 0;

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
    this.#imports = new AddedImports(prefix);
  }

  /** Replaces text, but for its line ends. */
  #replace(start: number, end: number, text = ''): void {
    const lineEnds = this.source.text.slice(start, end).replace(/[^\r\n\u2028\u2029]+/g, '');
    if (start < end) this.#code.update(start, end, text + lineEnds);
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
    const [start, end] = rangeOfArguments(this.source, held[0] as Node, node);
    const at = removals.filter((each) => each.held.length).findIndex((each) => each.held === held);
    const isKeyed = held.some((each) => needsOuterScope(each));
    const name = found.node.id?.name;
    const thunk = this.isLegacy && name && this.source.text.slice(start, end).includes(name) ? '() => ' : '';
    const hold = this.#imports.runtime(isKeyed ? 'holdByKey' : 'hold');
    this.#replace(
      node.start,
      start,
      isKeyed ? `;static [${hold}(${at}, [` : `;static { ${hold}(this, ${at}, ${thunk}[`,
    );
    this.#replace(end, node.end, isKeyed ? '])]() {}' : ']); }');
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
      ? `, [${plan.targets.map((target) => this.#imports.target(target)).join(', ')}]`
      : '';
    const call = (Class: string): string =>
      `${this.#imports.runtime('declare')}(${Class}, ${stringLiteral(JSON.stringify(plan.steps))}${targets});`;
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
    this.#imports.addTo(this.#code, this.source);
    return this.#code;
  }
}
