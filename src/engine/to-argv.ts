// From a filled instance back to words. It writes a few likely lines, and gives the first that parses back.
import type { CommandClass } from '../declarations/options.js';
import { TERMINATOR } from '../syntax/split-word.js';
import { chosenOf, filledSubcommands, type Chosen } from '../table/chosen.js';
import { defaultValue, textsOfValue } from '../table/field-value.js';
import { mistake } from '../table/mistake.js';
import { holderOf, isOption, type Field } from '../table/table.js';
import { isEqual } from '../values/equal.js';
import { match } from './match.js';
import { optionWords } from './option-words.js';
import type { PluginHooks } from './plugins.js';
import { recognize } from './recognize.js';
import { check } from './resolve.js';
import { Walk, type Level } from './walk.js';

/** One command's words, by what they are for. */
interface Parts {
  options: string[];
  positionals: string[];
  /** The words of `@Rest`. */
  rest: string[];
  /** The use of an `arity: 'rest'` param, which must come last. */
  tail: string[];
}

/** A chosen command beside a new instance of its class. */
interface Command extends Chosen {
  fresh: object;
}

const valueIn = (instance: object, field: Field): unknown => holderOf(instance, field)[field.key];

function unsayable(field: Field): never {
  const needsFormat = typeof field.type !== 'string' && !field.options.format;
  return mistake(
    field.owner,
    `no words give it the value that it holds; ${needsFormat ? 'add format, the inverse of its type' : 'change the value, or how the field is declared'}`,
  );
}

/** `isFull` also says what is equal to its default but was given, which a rule may depend on. */
function partsOf({ scope, instance, fresh }: Command, isFull: boolean): Parts {
  const { table } = scope;
  const sources = isFull ? table.sourceStore.read(instance) : undefined;
  const initialOf = (field: Field): unknown => defaultValue(field, valueIn(fresh, field));
  const isSaid = (field: Field): boolean =>
    field.required ||
    sources?.[field.slot] !== undefined ||
    !isEqual(defaultValue({ ...field, defaultTexts: undefined }, valueIn(instance, field)), initialOf(field));
  const textsOf = (field: Field | undefined): string[] =>
    field && isSaid(field) ? textsOfValue(field, valueIn(instance, field)) : [];
  const parts: Parts = { options: [], positionals: [], rest: textsOf(table.rest), tail: [] };

  const options: string[][] = [];
  for (const field of table.fields) {
    const value = valueIn(instance, field);
    if (!isOption(field) || !isSaid(field) || (value === undefined && field.defaultTexts)) continue;
    const words =
      optionWords(scope, field, value ?? defaultValue(field, undefined), initialOf(field)) ?? unsayable(field);
    if (field.options.arity === 'rest' && words.length > 1) parts.tail = words;
    // A use that could take more words is closed by the option after it.
    else if (field.most > field.least) options.unshift(words);
    else options.push(words);
  }
  parts.options = options.flat().concat(textsOf(table.unknown));

  // A positional can be left out only if all later ones are.
  const last = table.positionals.findLastIndex(isSaid);
  parts.positionals = table.positionals.flatMap((field, place) =>
    field.shape !== 'one' ? textsOf(field) : place <= last ? textsOfValue(field, valueIn(instance, field)) : [],
  );
  return parts;
}

/** The orders in which a command's parts can stand, plainest first. */
function layoutsOf(
  { scope }: Command,
  { options, positionals, rest, tail }: Parts,
  plugins: readonly PluginHooks[],
): string[][] {
  const { passthrough, positionals: fields } = scope.table;
  const end = rest.length ? [TERMINATOR, ...rest] : tail;
  // Once `passthrough` has started, or the first positional has ended the options, no word is expanded.
  const expandable = passthrough ? fields.length : scope.syntax.interleave ? Infinity : 1;
  const escaped = positionals.map((word, at) =>
    at < expandable ? plugins.reduce((text, plugin) => plugin.escape?.(text) ?? text, word) : word,
  );
  const layouts = [
    [...options, ...escaped, ...end],
    [...escaped, ...options, ...end],
    [...options, TERMINATOR, ...positionals],
  ];
  const awkward = positionals.findIndex((word) => recognize(scope, word) || scope.subcommands?.has(word));
  const kept = scope.syntax.terminator === 'keep' ? positionals.indexOf(TERMINATOR) : -1;
  if (kept >= 0) layouts.push([...escaped.slice(0, kept), ...options, ...positionals.slice(kept), ...rest]);
  if (awkward > 0) layouts.push([...escaped.slice(0, awkward), ...options, TERMINATOR, ...positionals.slice(awkward)]);
  return layouts;
}

/** The first field that `words` leave with the wrong value; `true` for any other failure; `undefined` if all is well. */
function faultOf(commands: readonly Command[], words: readonly string[], depth: number): Field | true | undefined {
  const root = commands[0] as Command;
  const byClass = new Map(commands.map(({ fresh }) => [fresh.constructor, fresh]));
  const walk = new Walk(root.scope, root.fresh, words, (Class) => byClass.get(Class) ?? new Class());
  walk.loaded = new Map(commands.map(({ scope, fresh }) => [scope.subcommand, fresh.constructor as CommandClass]));
  const isWhole = depth === commands.length - 1;
  match(walk);
  if (walk.loading) walk.loading.promise.then(undefined, () => undefined);
  else if (isWhole && !walk.exit) check(walk);
  const isOnPath = commands
    .slice(0, depth + 2)
    .every(({ scope }, at) => walk.levels[at]?.scope.subcommand === scope.subcommand);
  if (walk.exit || !isOnPath || (isWhole && (walk.loading || walk.levels.length > commands.length))) return true;
  for (const [at, { scope, instance, fresh }] of commands.slice(0, depth + 1).entries()) {
    const { values, sources } = walk.levels[at] as Level;
    const wrong = scope.table.fields.find((field) => {
      const parsed =
        sources[field.slot] === undefined ? defaultValue(field, valueIn(fresh, field)) : values[field.slot];
      const held = valueIn(instance, field);
      return !isEqual(parsed, held === undefined ? defaultValue(field, undefined) : held);
    });
    if (wrong) return wrong;
  }
  return walk.findings && (walk.findings[0]?.field ?? true);
}

function lineOf(commands: readonly Command[], isFull: boolean): string[] | Field | true {
  const plugins: readonly PluginHooks[] = commands[0]?.scope.plugins ?? [];
  let fault: Field | true | undefined;
  const search = (line: readonly string[], depth: number): string[] | undefined => {
    const command = commands[depth] as Command;
    const next = commands[depth + 1]?.scope.subcommand;
    // A default subcommand is named only if it has words of its own, or cannot do without.
    const names = next ? next.names.map((name) => [name]) : [[]];
    if (next?.options.default) {
      const isSilent = commands
        .slice(depth + 1)
        .every(
          (below) => below.scope.subcommand?.options.default && !Object.values(partsOf(below, isFull)).flat().length,
        );
      names.splice(isSilent ? 0 : names.length, 0, []);
    }
    for (const layout of layoutsOf(command, partsOf(command, isFull), plugins)) {
      for (const name of names) {
        const words = [...line, ...layout, ...name];
        const found = faultOf(commands, words, depth);
        fault ??= found;
        const whole = found ? undefined : next ? search(words, depth + 1) : words;
        if (whole || (!found && !next?.options.default)) return whole;
      }
    }
    return undefined;
  };
  return search([], 0) ?? fault ?? true;
}

/**
 * Words that parse back to an equal instance, secrets included, leaving out what a new instance would get anyway.
 * Throws a `SchemaError` where no words can say it.
 */
export function toArgv(instance: object): string[] {
  const commands = chosenOf(instance).map((chosen): Command => {
    const [first, second] = filledSubcommands(chosen.scope.table, chosen.instance);
    if (second) mistake(second.owner, `${first?.owner} is chosen too; leave one subcommand set`);
    return { ...chosen, fresh: new (chosen.instance.constructor as CommandClass)() };
  });
  const short = lineOf(commands, false);
  const line =
    Array.isArray(short) || !commands.some(({ scope }) => scope.table.hasRules) ? short : lineOf(commands, true);
  if (Array.isArray(line)) return line;
  if (line !== true) unsayable(line);
  return mistake(
    commands[0]?.scope.table.className ?? '',
    'no words give these values together; check its rules, subcommand and positionals',
  );
}
