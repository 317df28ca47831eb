// Turns what a finished walk did into steps, with no secret in them.
import type { Level, Walk } from '../engine/walk.js';
import { clusterStart, splitJoined, splitLong } from '../syntax/split-word.js';
import type { OptionName, Scope } from '../table/scope.js';
import { pathOf, type Field } from '../table/table.js';
import { MASK } from '../text/quote.js';
import type { Recorder, Use } from './recorder.js';
import type { Step } from './step.js';

/** A step, and what it takes to print it. */
export interface DetailedStep {
  step: Step;
  /** The position of its first word. */
  at?: number;
  level: Level;
  field?: Field | undefined;
  isMasked?: boolean;
  /** Its value joins those of a list or map, and replaces none. */
  isAdding?: boolean;
}

const kindOf = ({ kind }: Field): Step['kind'] => (kind === 'rest' ? 'positional' : kind);

function typedName(word: string, { name, isLong }: OptionName, { syntax }: Scope): string {
  const long = isLong && splitLong(word, syntax);
  if (long) return long.prefix + long.name;
  const start = clusterStart(word, syntax);
  if (start) return word.slice(0, start) + name;
  return word === syntax.shortPrefix ? word : splitJoined(word, '', syntax).name;
}

/** The step of the word at `at`. */
function stepAt(walk: Walk, at: number, level: Level, kind: Step['kind'], more: Partial<Step>): DetailedStep {
  const { index } = walk.originOf(at);
  const place = index === undefined ? { source: walk.publicSource(at) } : { index };
  return { step: { kind, command: [...level.scope.path], ...place, ...more }, at, level };
}

function stepOfUse(walk: Walk, { at, end, level, scope, field, option, given }: Use): DetailedStep {
  const more: Partial<Step> = {};
  if (!field.exit) more.field = pathOf(field);
  if (option) more.name = typedName(walk.words[at] as string, option, scope);
  // A line with problems is not fully understood, and may have handed a secret to the wrong field.
  let isMasked = field.secret;
  const isDoubtful = field.kind === 'unknown' || (walk.findings && field.kind !== 'flag');
  for (let position = at; isDoubtful && position < end; position++) isMasked ||= !!walk.secretAt?.has(position);
  if (given) more.value = isMasked ? MASK : given.value;
  return {
    ...stepAt(walk, at, level, kindOf(field), more),
    field,
    isMasked,
    isAdding: field.shape !== 'one' && !option?.isNegated,
  };
}

function stepsOfSubcommands(walk: Walk): DetailedStep[] {
  return walk.levels.flatMap((level, depth) => {
    const at = level.sources.at(-1);
    const subcommand = walk.levels[depth + 1]?.scope.subcommand;
    if (typeof at !== 'number' || !subcommand) return [];
    return stepAt(walk, at, level, 'subcommand', { field: subcommand.key, name: walk.words[at] });
  });
}

/** The options that were not understood, and the words that no field took. */
function stepsOfStrays(walk: Walk, { uses, expanded }: Recorder, known: readonly DetailedStep[]): DetailedStep[] {
  const { words, findings = [], secretAt } = walk;
  const taken = new Set([...expanded, ...known.map(({ at }) => at)]);
  for (const { at, end } of uses) for (let position = at; position < end; position++) taken.add(position);
  const faults = new Map(findings.flatMap((each) => ('fault' in each ? [[each.at, each.fault]] : [])));
  const steps: DetailedStep[] = [];
  let isHelp = false;
  for (let at = 0; at < walk.at; at++) {
    const fault = faults.get(at);
    if (!fault && taken.has(at)) continue;
    const word = words[at] as string;
    const level = walk.levels.findLast(({ start }) => start <= at) as Level;
    const offset = secretAt?.get(at) ?? Infinity;
    if (fault) {
      const shown = word.startsWith(fault.typed) ? fault.typed.slice(0, offset) + MASK : MASK;
      steps.push(stepAt(walk, at, level, 'unknown', { name: offset < fault.end ? shown : fault.typed }));
    } else if (at === walk.terminator?.at) steps.push(stepAt(walk, at, level, 'terminator', {}));
    else if (!isHelp && word === walk.exit?.kind) {
      isHelp = true;
      steps.push(stepAt(walk, at, level, 'subcommand', { name: word }));
    } else steps.push(stepAt(walk, at, level, 'unknown', { value: offset < Infinity ? MASK : word }));
  }
  return steps;
}

/** The values from the environment, config and `implies`. */
function stepsOfSources({ levels, findings = [] }: Walk): DetailedStep[] {
  return levels.flatMap((level, depth) =>
    level.scope.table.fields.flatMap((field) => {
      const source = level.sources[field.slot];
      if (typeof source !== 'object' || level.scope.shared?.has(field)) return [];
      const step: Step = { kind: kindOf(field), command: [...level.scope.path], field: pathOf(field) };
      if (!findings.some((each) => each.kind === 'invalid-value' && each.field === field && each.depth === depth))
        step.value = field.secret ? MASK : level.values[field.slot];
      return { step: { ...step, source: { ...source } }, level, field, isMasked: field.secret };
    }),
  );
}

/** Every step of a walk. The words of a defaults file are read first, and so stand first. */
export function stepsOf(walk: Walk, recorder: Recorder): DetailedStep[] {
  const known = [...recorder.uses.map((use) => stepOfUse(walk, use)), ...stepsOfSubcommands(walk)];
  const ofWords = [...known, ...stepsOfStrays(walk, recorder, known)].sort(
    (a, b) => (a.step.index ?? -1) - (b.step.index ?? -1) || (a.at as number) - (b.at as number),
  );
  return [...ofWords, ...stepsOfSources(walk)];
}
