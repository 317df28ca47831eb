// Turns a finished parse into steps, with secrets masked.
import type { OptionError } from '../engine/argv/option-use.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { mergedFieldOf } from '../engine/sources/merge.js';
import { clusterStart, splitJoined, splitLong } from '../syntax/split-option.js';
import { fieldPath, isBuiltIn, isMerged, isSecret, type Field } from '../table/field.js';
import type { OptionName, Scope } from '../table/scope.js';
import { isChoiceFlag } from '../table/value-aliases.js';
import { MASK } from '../text/quote.js';
import type { Recorder, RecordedUse } from './recorder.js';
import type { Step } from './step.js';

/** A step, with the details needed to print it. */
export interface DetailedStep {
  step: Step;
  /** The index of its first argument, after argument files are expanded. */
  argIndex?: number;
  command: CommandState;
  field?: Field | undefined;
  isMasked?: boolean;
  /** Whether its value is added to a list or map, instead of replacing the field's value. */
  isAdding?: boolean;
}

function kindOf(field: Field): Step['kind'] {
  if (isChoiceFlag(field)) return 'flag';
  return field.kind === 'rest' ? 'positional' : field.kind;
}

function typedName(arg: string, { name, isLong }: OptionName, { syntax }: Scope): string {
  const long = isLong && splitLong(arg, syntax);
  if (long) return long.prefix + long.name;
  const start = clusterStart(arg, syntax);
  if (start) return arg.slice(0, start) + name;
  return arg === syntax.shortPrefix ? arg : splitJoined(arg, '', syntax).name;
}

/** The step for the argument at `argIndex`. */
function stepAt(
  state: ParseState,
  argIndex: number,
  command: CommandState,
  kind: Step['kind'],
  details: Partial<Step>,
): DetailedStep {
  const { index } = state.originOf(argIndex);
  const origin = index === undefined ? { source: state.publicSource(argIndex) } : { index };
  return { step: { kind, command: [...command.scope.path], ...origin, ...details }, argIndex, command };
}

function stepOfUse(
  state: ParseState,
  { index, end, command, scope, field, option, result }: RecordedUse,
): DetailedStep {
  const details: Partial<Step> = {};
  if (!isBuiltIn(field)) details.field = fieldPath(field);
  if (option) details.name = typedName(state.args[index] as string, option, scope);
  // A secret may have gone to the wrong field, even on a valid command line: `token abc` is two positionals.
  let isMasked = isSecret(field);
  for (let position = index; field.kind !== 'flag' && position < end; position++)
    isMasked ||= !!state.secretOffsets?.has(position);
  // An asynchronous validator rejects a value only after its use has been recorded.
  const isInvalid = state.issues?.some(
    ({ kind, field: issueField, index: issueIndex = -1 }) =>
      kind === 'invalid-value' && issueField === field && issueIndex >= index && issueIndex < end,
  );
  if (result && !isInvalid) details.value = isMasked ? MASK : result.value;
  return {
    ...stepAt(state, index, command, kindOf(field), details),
    field,
    isMasked,
    isAdding: field.shape !== 'single' && !option?.isNegated,
  };
}

function stepsOfSubcommands(state: ParseState): DetailedStep[] {
  return state.commands.flatMap((command, depth) => {
    const index = command.sources.at(-1);
    const subcommand = state.commands[depth + 1]?.scope.subcommand;
    if (typeof index !== 'number' || !subcommand) return [];
    return stepAt(state, index, command, 'subcommand', { field: subcommand.key, name: state.args[index] });
  });
}

/** The name of an unrecognized option, masked from `secretOffset` on if a secret may start within it. */
function maskedName(arg: string, { typed, nameEnd }: OptionError, secretOffset: number): string {
  if (secretOffset >= nameEnd) return typed;
  return arg.startsWith(typed) ? typed.slice(0, secretOffset) + MASK : MASK;
}

/** The steps for options that were not recognized, and for arguments that no field took. */
function stepsOfUnusedArgs(
  state: ParseState,
  { uses, expanded }: Recorder,
  known: readonly DetailedStep[],
): DetailedStep[] {
  const { args, issues = [], secretOffsets } = state;
  const taken = new Set([...expanded, ...known.map(({ argIndex }) => argIndex)]);
  for (const { index, end } of uses) for (let position = index; position < end; position++) taken.add(position);
  const optionErrors = new Map(issues.flatMap((each) => ('error' in each ? [[each.index, each.error]] : [])));
  const steps: DetailedStep[] = [];
  let isHelp = false;
  for (let index = 0; index < state.index; index++) {
    const error = optionErrors.get(index);
    if (!error && taken.has(index)) continue;
    const arg = args[index] as string;
    const command = state.commands.findLast(({ startIndex }) => startIndex <= index) as CommandState;
    const offset = secretOffsets?.get(index) ?? Infinity;
    if (error) steps.push(stepAt(state, index, command, 'unknown', { name: maskedName(arg, error, offset) }));
    else if (index === state.terminator?.index) steps.push(stepAt(state, index, command, 'terminator', {}));
    else if (!isHelp && arg === state.earlyExit?.kind) {
      isHelp = true;
      steps.push(stepAt(state, index, command, 'subcommand', { name: arg }));
    } else steps.push(stepAt(state, index, command, 'unknown', { value: offset < Infinity ? MASK : arg }));
  }
  return steps;
}

/**
 * The values from the environment, config and implications. A field with `merge` has a step for each of its sources.
 */
function stepsOfSources(state: ParseState): DetailedStep[] {
  return state.commands.flatMap((command, depth) =>
    command.scope.table.fields.flatMap((field) => {
      const winner = { source: command.sources[field.index], value: command.values[field.index] };
      if (winner.source === undefined || command.scope.sharedGlobals?.has(field)) return [];
      const parts = isMerged(field) ? mergedFieldOf(state, command, field).parts : [];
      const isInvalid = state.issues?.some(
        (issue) => issue.kind === 'invalid-value' && issue.field === field && issue.depth === depth,
      );
      const isMasked = isSecret(field);
      return (parts.length ? parts : [winner]).flatMap(({ source, value }) => {
        if (typeof source !== 'object') return [];
        const step: Step = { kind: kindOf(field), command: [...command.scope.path], field: fieldPath(field) };
        if (parts.length ? value !== undefined : !isInvalid) step.value = isMasked ? MASK : value;
        return {
          step: { ...step, source: { ...source } },
          command,
          field,
          isMasked,
          isAdding: parts.length > 0,
        };
      });
    }),
  );
}

/** All steps of a parse. The arguments from a defaults file are read first, so they come first. */
export function stepsOf(state: ParseState, recorder: Recorder): DetailedStep[] {
  const known = [...recorder.uses.map((use) => stepOfUse(state, use)), ...stepsOfSubcommands(state)];
  const argSteps = [...known, ...stepsOfUnusedArgs(state, recorder, known)].sort(
    (a, b) => (a.step.index ?? -1) - (b.step.index ?? -1) || (a.argIndex as number) - (b.argIndex as number),
  );
  return [...argSteps, ...stepsOfSources(state)];
}
