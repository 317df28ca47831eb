// `rules`, `requires` and `conflicts`: whether they hold, and the sentence for one that does not.
import type { Rule } from '../declarations/options.js';
import type { Source } from '../declarations/sources.js';
import type { Field, Member, Table } from '../table/table.js';
import { enumerate, escapeControls } from '../text/quote.js';
import { subjectOf } from './problems.js';
import type { Level, Walk } from './walk.js';

type Combinator = 'allOf' | 'anyOf' | 'oneOf' | 'atMostOneOf' | 'allOrNoneOf' | 'not';

const PHRASES = { oneOf: 'exactly one of', atMostOneOf: 'at most one of', allOrNoneOf: 'all or none of', not: 'no' };

function partsOf(rule: Exclude<Rule, string>): [Combinator, readonly Rule[]] {
  const [combinator, parts] = Object.entries(rule)[0] as [Combinator, Rule | Rule[]];
  return [combinator, Array.isArray(parts) ? parts : [parts]];
}

const keysOf = (rule: Rule): string[] => (typeof rule === 'string' ? [rule] : partsOf(rule)[1].flatMap(keysOf));

function strengthOf(source: number | Source | undefined): number {
  if (typeof source !== 'object') return source === undefined ? 0 : 4;
  return source.from === 'env' ? 3 : 'path' in source ? 2 : 1;
}

/** The rules of one class: a command's own, or those of a group whose fields start at `offset`. */
class RuleSet {
  constructor(
    private readonly walk: Walk,
    private readonly level: Level,
    private readonly table: Table,
    private readonly offset: number,
  ) {}

  /** The fields behind a key: one, all of a group's, or none for a subcommand. */
  private fieldsOf(key: string): readonly Field[] {
    const member = this.table.members.get(key) as Member;
    if (member.kind === 'subcommand') return [];
    const first = this.offset + (member.kind === 'group' ? member.offset : member.slot);
    return this.level.scope.table.fields.slice(
      first,
      first + (member.kind === 'group' ? member.table.fields.length : 1),
    );
  }

  private givenFields(key: string): Field[] {
    const { sources, values } = this.level;
    return this.fieldsOf(key).filter(({ slot }) => sources[slot] !== undefined && values[slot] !== false);
  }

  /** The source of a key that is given. */
  private sourceOf(key: string): number | Source | undefined {
    const { sources, scope } = this.level;
    const chosen = this.walk.levels[scope.path.length + 1];
    if (chosen && chosen.scope.subcommand === this.table.members.get(key))
      return sources[scope.table.fields.length] ?? { from: 'default' };
    const [field] = this.givenFields(key);
    return field && sources[field.slot];
  }

  private holds(rule: Rule): boolean {
    if (typeof rule === 'string') return this.sourceOf(rule) !== undefined;
    const [combinator, parts] = partsOf(rule);
    const count = parts.filter((part) => this.holds(part)).length;
    const all = count === parts.length;
    return {
      allOf: all,
      anyOf: count > 0,
      oneOf: count === 1,
      atMostOneOf: count < 2,
      allOrNoneOf: all || !count,
      not: !count,
    }[combinator];
  }

  /** A rule as a noun phrase, over options as they are typed. */
  private phrase(rule: Rule, isNested = true): string {
    if (typeof rule === 'string') return this.name(rule);
    const [combinator, parts] = partsOf(rule);
    const phrases = parts.map((part) => this.phrase(part));
    if (combinator !== 'allOf' && combinator !== 'anyOf') {
      const text = `${PHRASES[combinator]} ${enumerate(phrases, 'and')}`;
      return isNested && combinator !== 'not' ? `(${text})` : text;
    }
    const text = enumerate(phrases, combinator === 'allOf' ? 'and' : 'or');
    return isNested && parts.length > 1 ? `(${text})` : text;
  }

  private name(key: string): string {
    const member = this.table.members.get(key) as Member;
    if (member.kind === 'subcommand') return `the command '${member.names[0]}'`;
    const field = this.givenFields(key)[0] ?? this.fieldsOf(key)[0];
    const subject = field ? subjectOf(field, this.level.scope) : key;
    const source = this.sourceOf(key);
    const place =
      typeof source === 'number'
        ? this.walk.originOf(source).file?.path
        : source?.from === 'env'
          ? source.name
          : source?.from === 'config' && (source.path ?? 'the config');
    return place && place !== subject ? `${subject} (from ${escapeControls(place)})` : subject;
  }

  /** The sentence for a rule that does not hold. */
  private explain(rule: Rule): string {
    if (typeof rule === 'string') return `${this.name(rule)} is required`;
    const [combinator, parts] = partsOf(rule);
    const list = (rules: readonly Rule[], conjunction: 'and' | 'or'): string =>
      enumerate(
        rules.map((part) => this.phrase(part)),
        conjunction,
      );
    const met = parts.filter((part) => this.holds(part));
    const unmet = parts.filter((part) => !met.includes(part));
    if (combinator === 'allOf') {
      const areNames = unmet.every((part) => typeof part === 'string');
      return areNames && unmet.length > 1
        ? `${list(unmet, 'and')} are required`
        : unmet.map((part) => this.explain(part)).join('; ');
    }
    if (combinator === 'allOrNoneOf') return `${list(met, 'and')} cannot be used without ${list(unmet, 'and')}`;
    if (!met.length) return `give ${combinator === 'anyOf' ? 'at least one' : 'one'} of ${list(parts, 'or')}`;
    if (combinator !== 'not') return `${list(met, 'and')} cannot be used together`;
    const given = [...new Set(keysOf(rule))].filter((key) => this.holds(key));
    const [inner] = parts as [Rule];
    const isPositive = typeof inner === 'string' || 'allOf' in inner || 'anyOf' in inner;
    if (!isPositive || !given.length) return `${this.phrase(inner, false)} is not allowed`;
    return `${list(given, 'and')} cannot be used${typeof inner === 'object' && 'allOf' in inner && given.length > 1 ? ' together' : ''}`;
  }

  /** Each set of keys of which at most one may be given. */
  private exclusions(): string[][] {
    const sets: string[][] = [];
    for (const { key, options } of this.table.members.values()) {
      for (const other of (options as Field['options']).conflicts ?? []) {
        if (!sets.some(([a, b]) => a === other && b === key)) sets.push([key, other]);
      }
    }
    return sets;
  }

  /** Sends fields back to their initial values where they conflict with one from a stronger source. */
  settle(): void {
    const sets = this.exclusions();
    for (const rule of this.table.options.rules ?? []) {
      const [combinator, parts] = typeof rule === 'string' ? [] : partsOf(rule);
      const isExclusive = combinator === 'oneOf' || combinator === 'atMostOneOf';
      if (isExclusive && parts?.every((part) => typeof part === 'string')) sets.push(parts as string[]);
    }
    // Strongest first, so that a field which is itself sent back overrides nothing.
    for (let strength = 4; strength > 1; strength--) {
      for (const keys of sets) {
        if (!keys.some((key) => strengthOf(this.sourceOf(key)) === strength)) continue;
        for (const { slot, required } of keys.flatMap((key) => this.givenFields(key))) {
          if (!required && strengthOf(this.level.sources[slot]) < strength) this.level.sources[slot] = undefined;
        }
      }
    }
  }

  check(): void {
    for (const { key, options } of this.table.members.values()) {
      const missing = (options as Field['options']).requires?.filter((other) => !this.holds(other));
      if (missing?.length && this.holds(key)) this.report({ allOrNoneOf: [key, ...missing] }, key);
    }
    for (const keys of this.exclusions())
      if (!this.holds({ atMostOneOf: keys })) this.report({ atMostOneOf: keys }, keys[0]);
    for (const rule of this.table.options.rules ?? []) if (!this.holds(rule)) this.report(rule);
  }

  private report(rule: Rule, key?: string): void {
    const message = this.explain(rule);
    // The last word that took part is the one to point at, unless the fault is in what was left out.
    const isOmission = typeof rule === 'string' || 'allOf' in rule || 'anyOf' in rule;
    const positions = isOmission
      ? []
      : keysOf(rule)
          .map((each) => this.sourceOf(each))
          .filter((source) => typeof source === 'number');
    const at = positions.sort((a, b) => a - b).pop();
    this.walk.report({
      code: 'broken-rule',
      at,
      field: key === undefined ? undefined : this.fieldsOf(key)[0],
      say: () => message,
    });
  }
}

/** Settles the conflicts of a command and its groups, then reports each rule that is broken. */
export function checkRules(walk: Walk, level: Level): void {
  const setsOf = (table: Table, offset: number): RuleSet[] => [
    new RuleSet(walk, level, table, offset),
    ...table.groups.flatMap((group) => setsOf(group.table, offset + group.offset)),
  ];
  const sets = setsOf(level.scope.table, 0);
  for (const set of sets) set.settle();
  for (const set of sets) set.check();
}
