// The word loop: sends each word to an option, a subcommand or the positionals.
import { TERMINATOR } from '../syntax/split-word.js';
import { useOption } from './options.js';
import { hasRoom, isAtPassthrough, passThrough, place, shareWords } from './positionals.js';
import { reportFault } from './problems.js';
import { mayBeOption, recognize, type Reading } from './recognize.js';
import { giveWord } from './store.js';
import { chooseSubcommand, enter, isSubcommandPlace } from './subcommands.js';
import type { Level, Walk } from './walk.js';
import { reportUnexpectedArgument, reportUnknownSubcommand } from './word-problems.js';

/** Reads words until they run out, a built-in option ends the walk, or a lazy subcommand must load. */
export function match(walk: Walk): void {
  while (walk.exit === undefined && walk.loading === undefined) {
    const word = walk.peek();
    if (word === undefined) {
      if (!endLine(walk)) return;
      continue;
    }
    const at = walk.at++;
    const { level, mode } = walk;
    if (mode === 'options' && walk.plugins !== undefined && expand(walk, at)) continue;
    if (mode === 'options' && mayBeOption(level.scope, word) && readOption(walk, word, at)) continue;
    if (mode === 'options' && level.placed < level.scope.plainRoom) place(walk, level, word, at);
    else placeWord(walk, word, at);
  }
}

/** When the words have run out. Returns true if that led somewhere: to help, or into a default subcommand. */
function endLine(walk: Walk): boolean {
  if (!walk.isPartial && walk.mode === 'help') walk.exit = { kind: 'help' };
  else if (walk.isPartial || !enterDefault(walk, walk.at)) {
    for (const level of walk.levels) if (level.unshared) shareWords(walk, level, level.unshared);
    return false;
  }
  return true;
}

/** Returns false if the word is no option. */
function readOption(walk: Walk, word: string, at: number): boolean {
  const { scope } = walk.level;
  // Nearly every option word is a declared name, or a long one with its value; those need no further reading.
  const whole = scope.words.get(word);
  if (whole) {
    useOption(walk, whole, undefined, false, at);
    return true;
  }
  const { separator } = scope.syntax;
  const end = word.indexOf(separator);
  const option = end > 0 ? scope.words.get(word, end) : undefined;
  if (option?.isLong) useOption(walk, option, word.slice(end + separator.length), true, at);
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
  if (isKept) giveWord(walk, level, unknown, fault.remainder, at);
  else if (fault) reportFault(walk, fault, at);
}

function placeWord(walk: Walk, word: string, at: number): void {
  if (walk.lostAt !== undefined) return;
  const { level, mode } = walk;
  const { table, subcommands } = level.scope;
  if (mode === 'terminated') {
    if (table.rest) giveWord(walk, level, table.rest, word, at);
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

function placePositional(walk: Walk, at: number, couldBeSubcommand: boolean): void {
  const { level } = walk;
  if (isAtPassthrough(level)) passThrough(walk, at);
  else if (hasRoom(level)) {
    place(walk, level, walk.words[at] as string, at);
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
