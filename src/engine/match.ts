// The word loop: sends each word to an option, a subcommand or the positionals.
import { splitJoined, TERMINATOR } from '../syntax/split-word.js';
import type { Field } from '../table/table.js';
import { useOption } from './options.js';
import { fillPositionals, hasRoom, isAtPassthrough, passThrough } from './positionals.js';
import { reportFault, reportUnexpectedArgument, reportUnknownSubcommand } from './problems.js';
import { mayBeOption, recognize, type Reading } from './recognize.js';
import { giveText } from './store.js';
import { chooseSubcommand, enter, isSubcommandPlace } from './subcommands.js';
import type { Level, Walk } from './walk.js';

/** Reads words until they run out, a built-in option ends the walk, or a lazy subcommand must load. */
export function match(walk: Walk): void {
  while (!walk.exit && !walk.loading) {
    const word = walk.peek();
    if (word !== undefined) {
      const at = walk.at++;
      if (walk.mode !== 'options' || !readOption(walk, word, at)) placeWord(walk, word, at);
    } else if (walk.mode === 'help' && !walk.isPartial) {
      walk.exit = { kind: 'help' };
    } else if (walk.isPartial || !enterDefault(walk, walk.at)) {
      for (const level of walk.levels) if (level.positionals.length) fillPositionals(walk, level);
      return;
    }
  }
}

/** Returns false if the word is no option. */
function readOption(walk: Walk, word: string, at: number): boolean {
  const { scope } = walk.level;
  if (walk.plugins && expand(walk, at)) return true;
  if (!mayBeOption(scope, word)) return false;
  // Nearly every option word is a declared name, or a long one with its value; those need no further reading.
  const whole = scope.words.get(word);
  if (whole) {
    useOption(walk, whole, undefined, false, at);
    return true;
  }
  const { name, joined } = splitJoined(word, '', scope.syntax);
  const option = joined === undefined ? undefined : scope.words.get(name);
  if (option?.isLong) useOption(walk, option, joined, true, at);
  else if (word === TERMINATOR && scope.syntax.terminator) terminate(walk, at);
  else {
    const reading = recognize(scope, word);
    if (!reading) return false;
    applyReading(walk, reading, at);
  }
  return true;
}

function expand(walk: Walk, at: number): boolean {
  const plugin = walk.plugins?.find((each) => each.claims?.(walk, at));
  plugin?.expand?.(walk, at);
  return plugin !== undefined;
}

function terminate(walk: Walk, at: number): void {
  const { level } = walk;
  const { table, syntax } = level.scope;
  // Where nothing here could take what follows, the `--` too is the default subcommand's.
  if (!table.rest && !hasRoom(level) && enterDefault(walk, at)) return;
  if (syntax.terminator === 'keep' && !isAtPassthrough(level)) placePositional(walk, at, false);
  walk.mode = 'terminated';
}

function applyReading(walk: Walk, { uses, fault }: Reading, at: number): void {
  const { level } = walk;
  const { unknown, passthrough } = level.scope.table;
  const isUnknown = fault?.code === 'unknown-option';
  if (isUnknown && passthrough?.options.passthrough === 'all') return passThrough(walk, at);
  if (isUnknown && !unknown && enterDefault(walk, at)) return;
  const isKept = isUnknown && unknown;
  for (const { option, text, isClosed } of uses) {
    if (walk.exit) return;
    // A problem ends the word, so the params stacked before it take nothing.
    if (fault && !isKept && option.field.kind === 'param' && !option.field.exit) {
      (walk.levels[option.depth] as Level).sources[option.field.slot] = at;
    } else if (!useOption(walk, option, text, isClosed, at)) return;
  }
  if (isKept) giveText(walk, level, unknown, fault.remainder, at, at);
  else if (fault) reportFault(walk, fault, at);
}

function placeWord(walk: Walk, word: string, at: number): void {
  if (walk.lostAt !== undefined) return;
  const { level, mode } = walk;
  const { table, subcommands } = level.scope;
  if (mode === 'terminated') {
    if (table.rest) takeRest(walk, table.rest, word, at);
    else placePositional(walk, at, false);
  } else if (mode === 'help') {
    if (subcommands && !chooseSubcommand(walk, word, at) && !recognize(level.scope, word))
      reportUnknownSubcommand(walk, at);
  } else if (!subcommands) placePositional(walk, at, false);
  else if (!isSubcommandPlace(level)) placePositional(walk, at, true);
  else if (!chooseSubcommand(walk, word, at)) {
    const { subcommandAt, subcommandRequired } = table.options;
    const mustName = subcommandAt !== undefined && subcommandRequired && !table.defaultSubcommand;
    if (mustName && at !== walk.doubtfulAt) reportUnknownSubcommand(walk, at);
    else if (!mustName) placePositional(walk, at, true);
  }
}

function takeRest(walk: Walk, rest: Field, word: string, at: number): void {
  giveText(walk, walk.level, rest, word, at, (walk.level.sources[rest.slot] as number | undefined) ?? at);
}

function placePositional(walk: Walk, at: number, couldBeSubcommand: boolean): void {
  const { level } = walk;
  if (isAtPassthrough(level)) passThrough(walk, at);
  else if (hasRoom(level)) {
    level.positionals.push(at);
    if (!level.scope.syntax.interleave && walk.mode === 'options') walk.mode = 'positionals';
  } else if (at === walk.doubtfulAt || enterDefault(walk, at)) return;
  else if (couldBeSubcommand) reportUnknownSubcommand(walk, at);
  else reportUnexpectedArgument(walk, at);
}

/** Hands the words from position `at` on to the default subcommand, if there is one. */
function enterDefault(walk: Walk, at: number): boolean {
  const subcommand = walk.level.scope.table.defaultSubcommand;
  if (!subcommand || walk.lostAt !== undefined) return false;
  walk.at = at;
  enter(walk, subcommand, undefined);
  return true;
}
