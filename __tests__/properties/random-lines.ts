// Random command lines for a plan: mostly what it declares, with slips and awkward words between.
import type { Syntax } from 'argclass';
import fc from 'fast-check';
import { awkwardWords } from './awkward-words.js';
import type { RandomClass } from './random-classes.js';
import type { FieldPlan, Plan } from './random-plans.js';
import { valueKinds } from './random-values.js';
import { problemsOf } from './trials.js';

/** One thing that a user types. The number seeds its choices among what the plan offers at that point. */
export type Step = [action: (typeof ACTIONS)[number], seed: number];

const ACTIONS = [
  ...(['option', 'option', 'option', 'option', 'option', 'option', 'positional', 'positional', 'positional'] as const),
  ...(['command', 'command', 'cluster', 'terminator', 'awkward', 'mistyped option', 'mistyped command'] as const),
];

/** The steps of one line. */
export const steps: fc.Arbitrary<Step[]> = fc.array(fc.noBias(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat())), {
  maxLength: 9,
});

/** The steps of several lines, since a class costs more to make than a line. */
export const manySteps: fc.Arbitrary<Step[][]> = fc.array(steps, { minLength: 1, maxLength: 20, size: 'max' });

/** Ways to get a name wrong. */
export const slips: readonly ((name: string) => string)[] = [
  (name) => name.slice(0, -1),
  (name) => name.slice(0, 2),
  (name) => name.slice(0, 1) + name.slice(2),
  (name) => name.slice(0, 1) + name.slice(2, 3) + name.slice(1, 2) + name.slice(3),
  (name) => name.toUpperCase(),
  (name) => name + name.slice(-1),
];

/** The prefixes and the separator of a syntax; the usual ones where it has none. */
export function punctuationOf(syntax: Partial<Syntax> = {}): { long: string; short: string; separator: string } {
  const long = [syntax.longPrefix || '--'].flat()[0] as string;
  return { long, short: syntax.shortPrefix || '-', separator: syntax.separator ?? '=' };
}

/** The words of some steps, which follow the subcommands that they name. */
export function lineOf(root: Plan, line: readonly Step[]): string[] {
  let plan = root;
  let syntax = root.syntax;
  let inherited: FieldPlan[] = [];
  return line.flatMap(([action, seed]) => {
    let state = seed;
    const pick = <Item>(items: readonly Item[]): Item => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return items[Math.floor((state / 2 ** 32) * items.length)] as Item;
    };
    const textOf = ({ value, form, kind }: FieldPlan): string => {
      const { good, bad } = valueKinds[kind !== 'flag' ? value : form.count ? 'bounded' : 'boolean'];
      const one = (): string =>
        (form.map ? pick(['k=', 'k=', '-k=', '__proto__=']) : '') + pick([...good, ...good, ...bad]);
      if (form.tuple && form.separator) return one() + form.separator + pick(['1', '1', '-5', 'x']);
      return form.separator && pick([true, false]) ? `${one()},${one()}` : one();
    };
    const { long, short, separator } = punctuationOf(syntax);
    const { group } = plan;
    const grouped = (group?.fields ?? []).map((field) => ({
      ...field,
      names: field.names.map((name) => (group?.prefix ? group.prefix.replace(/\w$/, '$&-') + name : name)),
      traits: { global: group?.global, ...field.traits },
    }));
    const options = [...plan.fields.filter(({ kind }) => kind !== 'positional'), ...grouped, ...inherited];

    if (action === 'terminator') return '--';
    if (action === 'awkward') return pick(awkwardWords);
    if (action === 'positional') {
      const field = pick(plan.fields.filter(({ kind }) => kind === 'positional'));
      return field ? textOf(field) : pick(valueKinds.string.good);
    }
    if (action === 'command' || action === 'mistyped command') {
      const subcommand = pick(plan.subcommands);
      if (!subcommand) return [];
      // The options of a default that yields may come before its sibling's name.
      const yielding = plan.subcommands.find(({ yields }) => yields)?.plan;
      const early = yielding && pick([true, false]) ? lineOf({ ...yielding, syntax }, [['option', seed]]) : [];
      inherited = options.filter(({ traits }) => traits.global);
      plan = subcommand.plan;
      syntax = { ...syntax, ...plan.syntax };
      if (action !== 'command') return pick(slips)(pick(subcommand.names));
      return subcommand.isDefault && pick([true, false]) ? [] : [...early, pick(subcommand.names)];
    }
    const field = pick(options);
    if (!field) return [];
    if (action === 'cluster') {
      const letters = [...options.flatMap(({ names }) => names.filter((name) => [...name].length === 1)), 'z'];
      return [short + pick(letters) + pick(letters) + pick(['', pick(letters), '5']), textOf(field)].slice(
        0,
        pick([1, 2]),
      );
    }
    const name = pick(field.names);
    const prefix = [...name].length > 1 ? long : short;
    const word =
      action === 'option'
        ? pick([prefix, prefix, prefix, field.kind === 'flag' || field.form.negatable ? `${long}no-` : prefix]) +
          (syntax?.looseNames ? pick([name, name.toUpperCase(), name.replace('-', '_')]) : name)
        : pick([
            prefix + pick(slips)(name),
            prefix + pick(slips)(name),
            short + name,
            long + name,
            `\u2014${name}`,
            name,
          ]);
    if (field.kind === 'flag')
      return pick([
        word,
        word,
        word + separator + textOf(field),
        ...(syntax?.spacedFlagValues ? [[word, pick(['true', 'false'])]] : []),
      ]);
    if ((field.form.arity === 'optional' || word.startsWith(`${long}no-`)) && pick([true, false])) return word;
    const more = Array.from({ length: field.form.arity ? pick([1, 1, 0, 2]) : 0 }, () => textOf(field));
    if (field.form.tuple && !field.form.separator) more.push(pick(['1', '1', '-5', 'x']));
    const text = textOf(field);
    const use = pick([[word, text], [word, text], [word + separator + text], [prefix === short ? word + text : word]]);
    return [...use, ...more];
  });
}

/** A line less the words that its problems point at, which makes most random lines good ones. */
export function withoutProblems(Class: RandomClass, line: string[]): string[] {
  const faulty = new Set(problemsOf(new Class(), line).map(({ index }) => index));
  const kept = line.filter((_, index) => !faulty.has(index));
  return kept.length < line.length ? withoutProblems(Class, kept) : line;
}
