// @lazy-chunk to-argv
// From a filled instance back to words. It writes a few likely lines, and gives the first that parses back.
import { chosenOf, filledSubcommands, type Chosen } from '../compiler/chosen.js';
import type { CommandClass } from '../declarations/options.js';
import { check } from '../engine/checks/check.js';
import { shareGlobals } from '../engine/sources/shared.js';
import { Walk } from '../engine/walk.js';
import { match } from '../engine/words/match.js';
import { mistake } from '../errors.js';
import { defaultValue } from '../table/field-value.js';
import { heldIn, holderOf, type Field } from '../table/table.js';
import { messageOf } from '../text/quote.js';
import { abandon } from '../values/any-value.js';
import { layoutsOf, unsayable, type Layout } from './arrangements.js';
import { isSame, type Command } from './said-fields.js';

/** The lines tried for each chosen command, at most. */
const MOST_TRIES = 24;

/** Why a line will not do: the depth of the command to write in another way, and the field at fault, if one is. */
type Fault = [depth: number, field?: Field];

/** What each field holds; with `isFresh`, what it would after a parse of no words. */
const valuesIn = ({ scope }: Chosen, instance: object, isFresh: boolean): unknown[] =>
  scope.table.fields.map((field) => {
    const holder = holderOf(instance, field);
    // `null` is a value of its own here.
    const held = holder[field.key] === null ? null : heldIn(holder, field.key);
    return held === undefined || isFresh ? defaultValue(field, held) : held;
  });

// Not the instance's own `constructor`, which may be a field.
const classIn = ({ scope }: Chosen): CommandClass => scope.table.prototype.constructor as CommandClass;

function freshOf(chosen: Chosen): object {
  const { scope } = chosen;
  try {
    return new (classIn(chosen))();
  } catch (error) {
    return mistake(
      scope.table.className,
      `toArgv needs a new instance to compare with (${messageOf(error)}); let its constructor do without arguments`,
    );
  }
}

/** What is wrong with a line, if anything. */
function faultOf(commands: readonly Command[], words: readonly string[], escaped: Set<string>): Fault | undefined {
  const root = commands[0] as Command;
  const create = (Class: CommandClass): object =>
    commands.find((command) => classIn(command) === Class)?.fresh ?? new Class();
  const walk = new Walk(root.scope, root.fresh, words, { create });
  walk.loaded = new Map(commands.map((command) => [command.scope.subcommand, classIn(command)]));
  // A value that looks like `@path` must not get that file read.
  walk.plugins = walk.plugins?.map((plugin) => ({
    ...plugin,
    expand: (_, at) =>
      escaped.has(walk.words[at] as string) ? plugin.expand?.(walk, at) : (walk.exit = { kind: 'help' }),
  }));
  match(walk);
  if (walk.loading) abandon(walk.loading.promise);
  const { levels } = walk;
  if (walk.exit || walk.loading) return [Math.min(levels.length, commands.length) - 1];
  shareGlobals(walk);
  check(walk);
  for (const [depth, { scope, values, initials }] of commands.entries()) {
    const level = levels[depth] as Walk['level'];
    if (levels[depth + 1]?.scope.subcommand !== commands[depth + 1]?.scope.subcommand) return [depth];
    const wrong = scope.table.fields.find((field) => {
      const { slot } = field;
      return !isSame(field, (level.sources[slot] === undefined ? initials : level.values)[slot], values[slot]);
    });
    if (!wrong) continue;
    // A global option may have got its value further down.
    const source = level.sources[wrong.slot] as number | undefined;
    return [
      source === undefined ? depth : levels.slice(0, commands.length).findLastIndex(({ start }) => start <= source),
      wrong,
    ];
  }
  return walk.findings && [commands.length - 1, walk.findings[0]?.field];
}

/**
 * Words that parse back to an equal instance, secrets included, leaving out what a new instance would get anyway.
 * Throws a `SchemaError` where no words can say it.
 */
export function toArgv(instance: object): string[] {
  const commands = chosenOf(instance).map((chosen): Command => {
    const [first, second] = filledSubcommands(chosen.scope.table, chosen.instance);
    if (second) mistake(second.owner, `${first?.owner} is chosen too; leave one subcommand set`);
    const fresh = freshOf(chosen);
    const initials = valuesIn(chosen, fresh, true);
    // No word unsets a field, and one that starts as `null` is as good as unset.
    const values = valuesIn(chosen, chosen.instance, false).map((value, slot) =>
      value === undefined && initials[slot] === null ? null : value,
    );
    return { ...chosen, fresh, values, initials };
  });
  const escaped = new Set<string>();
  let firstFault: Fault | undefined;
  for (const isFull of [false, true]) {
    const layouts = layoutsOf(commands, isFull, escaped);
    const picks = layouts.map(() => 0);
    for (let tries = MOST_TRIES * commands.length, depth = 0; tries-- && depth >= 0;) {
      const words = layouts.flatMap((each, at) => each[picks[at] as number] as Layout).flat();
      const fault = faultOf(commands, words, escaped);
      if (!fault) return words;
      firstFault ??= fault;
      // As an odometer turns: the next layout at that depth, or with none left, the next one above.
      for ([depth] = fault; depth >= 0 && ++(picks[depth] as number) === layouts[depth]?.length;) picks[depth--] = 0;
    }
  }
  if (firstFault?.[1]) unsayable(firstFault[1]);
  return mistake(
    (commands[0] as Command).scope.table.className,
    'no words give these values together; check its rules, subcommand and positionals',
  );
}
