// Most of any line is `--flag`, `--param value`, `--param=value`, `-vf` and positionals. This loop reads those, as the rest
// of the engine would, without a reading for each; a line of nothing else never has the rest compiled.
import { isBooleanWord } from '../../syntax/split-word.js';
import type { OptionName, Scope } from '../../table/scope.js';
import type { Level, Walk } from '../walk.js';
import { giveText } from './give.js';
import { place } from './positionals.js';
import { mayBeOption } from './recognize.js';

/** Places the positional word at `first`; if it starts a list of plain text, the words after it too. Gives the last. */
function placeRun(walk: Walk, level: Level, first: number): number {
  const { words } = walk;
  const { scope, values } = level;
  const { positionals, listAt } = scope.table;
  const list = level.placed === listAt && listAt === positionals.length - 1 ? positionals[listAt] : undefined;
  if (list === undefined || !list.isVerbatim) {
    place(walk, level, words[first] as string, first);
    return first;
  }
  let end = first + 1;
  while (end < words.length && !mayBeOption(scope, words[end] as string)) end++;
  // Quicker than `slice` for the few words of most lines.
  const run = (values[list.slot] = new Array<string>(end - first));
  for (let at = first; at < end; at++) run[at - first] = words[at] as string;
  level.sources[list.slot] = first;
  level.placed += end - first;
  return end - 1;
}

/** Sets the flags of a cluster such as `-vfq`. Returns false, having set none, unless all are plain switches. */
function setSwitches({ levels }: Walk, { syntax, shorts }: Scope, word: string, at: number): boolean {
  const isUsual =
    syntax.clusters && syntax.shortPrefix === '-' && syntax.longPrefix === '--' && syntax.separator === '=';
  if (!isUsual || word[0] !== '-' || word[1] === '-' || word.length < 3) return false;
  for (let letter = 1; letter < word.length; letter++) {
    const option = shorts.get(word[letter] as string);
    if (option?.field.usage !== 'switch' || option.alias !== undefined) return false;
  }
  for (let letter = 1; letter < word.length; letter++) {
    const { field, depth } = shorts.get(word[letter] as string) as OptionName;
    const { sources, values } = levels[depth] as Level;
    sources[field.slot] = at;
    values[field.slot] = true;
  }
  return true;
}

/** Reads words for as long as they are common ones. */
export function readCommonWords(walk: Walk, level: Level): void {
  const { words, levels } = walk;
  const { scope } = level;
  const { separator } = scope.syntax;
  let { at } = walk;
  for (; at < words.length; at++) {
    const word = words[at] as string;
    if (!mayBeOption(scope, word)) {
      if (level.placed >= scope.plainRoom || isBooleanWord(word)) break;
      at = placeRun(walk, level, at);
      continue;
    }
    let option = scope.words.get(word, word.length);
    const end = option === undefined ? word.indexOf(separator) : -1;
    if (end > 0) option = scope.words.get(word, end);
    if (option === undefined && end < 0 && setSwitches(walk, scope, word, at)) continue;
    if (option === undefined || option.alias !== undefined) break;
    const { field } = option;
    const owner = levels[option.depth] as Level;
    if (field.usage === 'switch' && end < 0) {
      owner.sources[field.slot] = at;
      owner.values[field.slot] = true;
      continue;
    }
    if (field.usage !== 'value' || !scope.takesValuesFreely) break;
    const text = end > 0 ? word.slice(end + separator.length) : words[at + 1];
    if (text === undefined || (end > 0 ? !option.isLong : mayBeOption(scope, text))) break;
    owner.sources[field.slot] = at;
    giveText(walk, owner, field, text, end > 0 ? at : ++at, option);
  }
  walk.at = at;
}
