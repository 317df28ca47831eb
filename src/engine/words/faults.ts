// @lazy-chunk explain
// Notes the faults in words that also change how the line is read from there on.
import type { OptionName } from '../../table/scope.js';
import type { Subcommand } from '../../table/table.js';
import type { Lack } from '../finding.js';
import type { Walk } from '../walk.js';
import type { Fault } from './reading.js';

/** A param that lacks its value. Returns false, for "it was not used". */
export function reportMissingValue(walk: Walk, option: OptionName, at: number, got: Lack, valueAt?: number): false {
  const { field } = option;
  const nextAt = walk.at;
  // This also brings in the next word of an argument file, for the tip.
  const hasNext = (got === 'none' || got === 'unjoined') && walk.peek() !== undefined;
  if (got === 'unjoined' || got === 'clustered') walk.doubtfulAt = nextAt;
  if (got === 'unjoined' && field.secret && hasNext) (walk.secretAt ??= new Map()).set(nextAt, 0);
  walk.report({ kind: 'missing-value', at, field, option, got, nextAt: hasNext ? nextAt : -1, valueAt });
  return false;
}

/** A one-value param given again, where the syntax refuses that. */
export function reportRepeat(walk: Walk, option: OptionName, earlier: number, at: number): void {
  // A defaults file is there to be overridden.
  if (walk.originOf(earlier).index === undefined && walk.originOf(at).index !== undefined) return;
  walk.report({ kind: 'repeated-option', at, field: option.field, option });
}

/** What ended an option word early. */
export function reportFault(walk: Walk, fault: Fault, at: number): void {
  const { code, options, typed, end } = fault;
  const word = walk.words[at] as string;
  const option = options[0] as OptionName;
  if (code === 'unexpected-value') return walk.report({ kind: code, at, field: option.field, option });
  if (code === 'missing-value') {
    const holder = walk.levels[option.depth];
    if (holder && !option.field.exit) holder.sources[option.field.slot] = at;
    return void reportMissingValue(walk, option, at, 'clustered', end);
  }
  // The next word may be its value, unless it has one.
  if (!word.includes(walk.level.scope.syntax.separator)) walk.doubtfulAt = at + 1;
  walk.report({ kind: code, at, text: code === 'lookalike-dash' ? word : typed, valueAt: end, fault });
}

/** A word after which it is not known what command is meant. */
export function reportLost(
  walk: Walk,
  at: number,
  kind: 'unknown-subcommand' | 'ambiguous-subcommand' | 'too-deep' = 'unknown-subcommand',
  fitting: readonly Subcommand[] = [],
): void {
  // `help remtoe` is about that word alone.
  if (walk.mode === 'help') walk.findings = undefined;
  walk.lostAt = at;
  walk.mode = 'options';
  walk.report({ kind, at, text: walk.words[at], fitting });
}
