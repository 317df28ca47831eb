// The word loop: sends each word to an option, a subcommand or the positionals.
import { isBooleanWord, TERMINATOR } from '../../syntax/split-word.js';
import { isStandalone } from '../checks/rules.js';
import { noteStrayWord } from '../checks/slips.js';
import type { Level, Walk } from '../walk.js';
import { readCommonWords } from './common-words.js';
import { reportFault, reportLost } from './faults.js';
import { giveWord } from './give.js';
import { useOption } from './options.js';
import { hasRoom, isAtPassthrough, place } from './positionals.js';
import type { Reading } from './reading.js';
import { mayBeOption, recognize } from './recognize.js';
import { chooseSubcommand, enter, isSubcommandPlace } from './subcommands.js';
import { passThrough, shareWords } from './word-lists.js';
import { yieldToSibling } from './yielding.js';

/** Reads words until they run out, a built-in option ends the walk, or a lazy subcommand must load. */
export function match(walk: Walk): void {
  while (walk.exit === undefined && walk.loading === undefined) {
    if (walk.mode === 'options' && walk.plugins === undefined && !walk.level.scope.syntax.spacedFlagValues)
      readCommonWords(walk, walk.level);
    const word = walk.peek();
    if (word !== undefined) readWord(walk, word, walk.at++);
    else if (!endLine(walk)) return;
  }
}

function readWord(walk: Walk, word: string, at: number): void {
  const { scope } = walk.level;
  const isTerminator = word === TERMINATOR && scope.syntax.terminator;
  // `host -- command`: where the options have ended already, a `--` still only starts a passthrough list.
  if (isTerminator && walk.mode === 'positionals' && isAtPassthrough(walk.level)) return terminate(walk, at);
  if (walk.mode !== 'options') return placeWord(walk, word, at);
  const plugin = walk.plugins?.find((each) => each.claims?.(walk, at));
  if (plugin) return plugin.expand?.(walk, at);
  if (isTerminator) return terminate(walk, at);
  const reading = mayBeOption(scope, word) ? recognize(scope, word) : undefined;
  if (reading) applyReading(walk, reading, at);
  else placeWord(walk, word, at);
}

/** When the words have run out. Returns true if that led somewhere: to help, or into a default subcommand. */
function endLine(walk: Walk): boolean {
  if (!walk.isPartial && walk.mode === 'help') walk.exit = { kind: 'help' };
  else if (
    walk.isPartial ||
    (walk.level.scope.table.hasRules && isStandalone(walk, walk.level)) ||
    !enterDefault(walk, walk.at)
  ) {
    for (let depth = walk.levels.length; depth--;) {
      const level = walk.levels[depth] as Level;
      if (level.unshared) shareWords(walk, level, level.unshared);
    }
    return false;
  }
  return true;
}

function terminate(walk: Walk, at: number): void {
  const { level } = walk;
  const { table, syntax } = level.scope;
  // Where nothing here could take what follows, the `--` too is the default subcommand's.
  if (!table.rest && !hasRoom(level) && enterDefault(walk, at)) return;
  const isKept = syntax.terminator === 'keep' && !isAtPassthrough(level) && (hasRoom(level) || !table.rest);
  walk.terminator = { at, placed: level.placed };
  if (isKept) placePositional(walk, at, false);
  walk.mode = 'terminated';
}

function applyReading(walk: Walk, { uses, fault }: Reading, at: number): void {
  const { level } = walk;
  const { unknown, passthrough, defaultSubcommand } = level.scope.table;
  const isUnknown = fault?.code === 'unknown-option';
  if (isUnknown && passthrough?.options.passthrough === 'all') return passThrough(walk, at);
  if (
    isUnknown &&
    !unknown &&
    ((defaultSubcommand?.options.yields && walk.lostAt === undefined && yieldToSibling(walk, at)) ||
      enterDefault(walk, at))
  )
    return;
  const isKept = isUnknown && unknown;
  // `-ih` asks for help, even where `-i` goes on to lack its value.
  const builtIn = !walk.isPartial && uses.find(({ option: { field } }) => field.exit && field.kind === 'flag');
  const use = walk.tracer?.useOption ?? useOption;
  if (builtIn) return void use(walk, builtIn.option, undefined, true, at);
  for (const { option, text, isClosed } of uses) {
    // A problem ends the word, so the params stacked before it take nothing.
    if (fault && !isKept && option.field.kind === 'param' && !option.field.exit && !option.isNegated) {
      (walk.levels[option.depth] as Level).sources[option.field.slot] = at;
    } else if (!use(walk, option, text, isClosed, at)) return;
  }
  if (isKept) {
    level.sources[unknown.slot] = at;
    giveWord(walk, level, unknown, fault.remainder, at);
  } else if (fault) reportFault(walk, fault, at);
}

function placeWord(walk: Walk, word: string, at: number): void {
  if (walk.lostAt !== undefined) return;
  const { level, mode } = walk;
  const { table, subcommands } = level.scope;
  if (mode === 'terminated') {
    if (table.rest) giveWord(walk, level, table.rest, word, at);
    else placePositional(walk, at, false);
  } else if (mode === 'help') {
    if (subcommands && !chooseSubcommand(walk, word, at) && !recognize(level.scope, word)) reportLost(walk, at);
  } else if (!subcommands) placePositional(walk, at, false);
  else if (!isSubcommandPlace(level)) placePositional(walk, at, true);
  else if (!chooseSubcommand(walk, word, at)) {
    const { subcommandAt, subcommandRequired } = table.options;
    const mustName = subcommandAt !== undefined && subcommandRequired && !table.defaultSubcommand;
    if (mustName && at !== walk.doubtfulAt) reportLost(walk, at);
    else if (!mustName) placePositional(walk, at, true);
  }
}

function placePositional(walk: Walk, at: number, couldBeSubcommand: boolean): void {
  const { level } = walk;
  const { scope } = level;
  const word = walk.words[at] as string;
  const isAmongOptions = walk.mode === 'options' && at !== walk.doubtfulAt;
  if (
    isAmongOptions &&
    (isBooleanWord(word) || (scope.subcommand?.options.default && scope.parent?.subcommands?.has(word)))
  )
    noteStrayWord(walk, at);
  if (isAtPassthrough(level)) passThrough(walk, at);
  else if (hasRoom(level)) {
    place(walk, level, word, at);
    if (!scope.syntax.interleave && walk.mode === 'options') walk.mode = 'positionals';
  } else if (at === walk.doubtfulAt || enterDefault(walk, at)) return;
  else if (word === 'help' && walk.mode !== 'terminated' && scope.parent && scope.hasHelp && !walk.isPartial)
    walk.exit = { kind: 'help' };
  else if (couldBeSubcommand) reportLost(walk, at);
  else walk.report({ kind: 'unexpected-argument', at, text: word, mode: walk.mode });
}

/** Hands the words from position `at` on to the default subcommand, if there is one. */
function enterDefault(walk: Walk, at: number): boolean {
  const subcommand = walk.level.scope.table.defaultSubcommand;
  if (!subcommand || walk.lostAt !== undefined) return false;
  walk.at = at;
  enter(walk, subcommand, undefined);
  return true;
}
