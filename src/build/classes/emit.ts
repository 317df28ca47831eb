// Rewrites a file by its plans. Nothing adds or removes a line, so a stack trace is right even without the source map.
import MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import type { Source } from '../reading/source.js';
import { AddedImports } from './added-imports.js';
import { needsOuterScope, rangeOfArguments } from './code-arguments.js';
import { membersOf, type FieldNode, type MemberNode } from './decorators.js';
import type { Plan, Removal } from './plan-class.js';
import { stringLiteral } from './string-literal.js';

/** Collects the edits to one file. */
export class Emitter {
  readonly #code: MagicString;
  /** Starts every name that the step adds, and occurs nowhere in the source. */
  readonly #prefix: string;
  readonly #imports: AddedImports;
  #accessorCount = 0;

  /** Legacy decorators are evaluated after their class, so their arguments may use it. */
  constructor(
    readonly source: Source,
    readonly isLegacy: boolean,
  ) {
    this.#code = new MagicString(source.text);
    // Compilers reject a byte-order mark before `#!`.
    if (source.text.startsWith('\uFEFF#!')) this.#code.remove(0, 1);
    let prefix = '__argclass';
    while (source.text.includes(prefix)) prefix += '_';
    this.#prefix = prefix;
    this.#imports = new AddedImports(prefix);
  }

  /** Replaces a range of text, and keeps its line breaks. */
  #replace(start: number, end: number, text = ''): void {
    const lineBreaks = this.source.text.slice(start, end).replace(/[^\r\n\u2028\u2029]+/g, '');
    if (start < end) this.#code.update(start, end, text + lineBreaks);
  }

  /** Takes a decorator out. Arguments that are code become a static block, which has to be among the members. */
  #removeDecorator({ decorator: { node }, member, codeArguments }: Removal, plan: Plan, removed: Set<Node>): void {
    if (codeArguments) this.#keepArguments(node, codeArguments, plan);
    // Without a semicolon, the field before would run on into a computed key or a `*`.
    else this.#replace(node.start, node.end, member?.decorators?.[0] === node ? ';' : '');
    if (!member) {
      // The line break after the decorator moves with it. That keeps `return @Command()\nclass {}` one statement.
      const { body } = plan.info.node;
      const space = (/^\s*/.exec(this.source.text.slice(node.end, body.start)) as RegExpExecArray)[0];
      this.#code.move(node.start, node.end + space.length, body.start + 1);
      return;
    }
    // Another library's decorator must stay right before its member.
    const foreign = member.decorators?.find((each) => !removed.has(each));
    if (foreign && foreign.start < node.start) this.#code.move(node.start, node.end, foreign.start);
  }

  /** Turns `@Param(args)` into `static { hold(this, index, [args]) }`, or into a computed key where that cannot work. */
  #keepArguments(
    node: Removal['decorator']['node'],
    { nodes, index }: NonNullable<Removal['codeArguments']>,
    { info }: Plan,
  ): void {
    const [start, end] = rangeOfArguments(this.source, nodes[0] as Node, node);
    if (nodes.some((each) => needsOuterScope(each))) {
      this.#replace(node.start, start, `;static [${this.#imports.useRuntime('holdByKey')}(${index}, [`);
      this.#replace(end, node.end, '])]() {}');
      return;
    }
    const name = info.node.id?.name;
    const thunk = this.isLegacy && name && this.source.text.slice(start, end).includes(name) ? '() => ' : '';
    this.#replace(node.start, start, `;static { ${this.#imports.useRuntime('hold')}(this, ${index}, ${thunk}[`);
    this.#replace(end, node.end, ']); }');
  }

  /** Turns `accessor` into a getter and a setter, since only a compiler of decorators would do that. */
  #lowerAccessor(member: MemberNode): void {
    if (member.type !== 'AccessorProperty' || member.computed || member.static) return;
    const { text } = this.source;
    const afterDecorators = member.decorators.at(-1)?.end ?? member.start;
    const start = afterDecorators + text.slice(afterDecorators, member.key.start).lastIndexOf('accessor');
    const key = text.slice(member.key.start, member.key.end);
    const store = `#${this.#prefix}${this.#accessorCount++}`;
    const pair = `get ${key}() { return this.${store}; } set ${key}(value) { this.${store} = value; }`;
    this.#replace(start, member.key.end, `${pair} ${store}`);
  }

  /** Turns `name!: T | null` into `name: T | null = null`. */
  #initializeToNull({ typeAnnotation }: FieldNode): void {
    const { start, end } = typeAnnotation as Node;
    const mark = this.source.text.lastIndexOf('!', start);
    this.#replace(mark, mark + 1);
    this.#code.appendLeft(end, ' = null;');
  }

  /** Adds the call that hands the plan to the runtime. */
  #addDeclareCall({ info: { node, statement }, steps, targets }: Plan, removed: Set<Node>): void {
    const targetList = targets.length ? `, [${targets.map((each) => this.#imports.useTarget(each)).join(', ')}]` : '';
    const call = (Class: string): string =>
      `${this.#imports.useRuntime('declare')}(${Class}, ${stringLiteral(JSON.stringify(steps))}${targetList});`;
    const hasStaticCode = node.body.body.some(
      (each) => each.type === 'StaticBlock' || (each.static && /Property/.test(each.type)),
    );
    const canFollowClass =
      node.type === 'ClassDeclaration' && !hasStaticCode && node.decorators.every((each) => removed.has(each));
    // A call after the class is better, since a static block is one more function to compile at each start.
    if (canFollowClass && node.id) this.#code.appendLeft(statement.end, ` ${call(node.id.name)}`);
    else this.#code.appendLeft(node.body.start + 1, `static { ${call('this')} }`);
  }

  /** Takes the decorators out of a class, and declares it from its plan instead. */
  emit(plan: Plan): void {
    const removed = new Set<Node>(plan.removals.map(({ decorator }) => decorator.node));
    for (const removal of plan.removals) this.#removeDecorator(removal, plan, removed);
    for (const member of membersOf(plan.info.node)) {
      if (member.decorators?.length && member.decorators.every((each) => removed.has(each)))
        this.#lowerAccessor(member);
    }
    for (const field of new Set(plan.nullFields)) this.#initializeToNull(field);
    this.#addDeclareCall(plan, removed);
  }

  /** Adds the imports, and gives the result. */
  finish(): MagicString {
    this.#imports.addTo(this.#code, this.source);
    return this.#code;
  }
}
