// @lazy-chunk values
// A field's `validate` may return a promise. The value is then accepted for now, so that the parse goes on and the other
// validators start, and it is reported later if the validator turns out to reject it.
import { valueFormatOf, type Field } from '../../table/field.js';
import { throwAsyncValidatorError } from '../../values/custom.js';
import { formatBuiltInValue } from '../../values/format.js';
import type { InvalidValue } from '../../values/invalid-value.js';
import type { ParseIssue } from '../issue.js';
import type { ParseState } from '../parse-state.js';
import type { Coroutine } from '../coroutine.js';

/** Where a value was given, as its issue would say. */
export type ValueOrigin = Pick<
  ParseIssue<'invalid-value'>,
  'index' | 'option' | 'envName' | 'file' | 'config' | 'depth'
>;

/** Returns the field to convert `input` with, so that a promise from its `validate` is recorded in the state. */
export function watchValidator<Kind extends Field>(
  state: ParseState,
  field: Kind,
  input: unknown,
  origin: ValueOrigin,
): Kind {
  // Tab needs valid values only to hand them to a `complete` function.
  if (state.completion && !hasCompleter(state)) return { ...field, options: { ...field.options, validate: undefined } };
  if (state.asyncMode === 'skip' || state.completion) return field;
  const onAsyncValidation = (result: Promise<InvalidValue | undefined>, value: unknown): void => {
    if (state.asyncMode === 'throw') throwAsyncValidatorError(field.owner);
    const depth = origin.depth ?? state.commands.length - 1;
    const given = isOneOfSeveral(field, origin) && typeof value !== 'object' ? value : input;
    const toIssue = (invalid: InvalidValue): ParseIssue => {
      if (!origin.config) invalid.withText(formatBuiltInValue(given));
      return { ...origin, kind: 'invalid-value', field, invalid, depth, given: origin.config && given };
    };
    const issue = result.then((invalid) => invalid && toIssue(invalid));
    (state.pendingValidations ??= []).push({ issue, position: state.issues?.length ?? 0 });
  };
  return { ...field, onAsyncValidation };
}

function hasCompleter({ commands }: ParseState): boolean {
  return commands.some(({ scope }) => scope.table.fields.some(({ options }) => typeof options.complete === 'function'));
}

/** Whether the input may hold more than the value being checked, as `a,b` and `key=a` do. */
function isOneOfSeveral(field: Field, { index }: ValueOrigin): boolean {
  if (field.shape === 'single') return false;
  return index === undefined || field.shape === 'map' || valueFormatOf(field).separator !== undefined;
}

/** Waits for the pending validators, and returns the issues of those that reject their values. */
export async function takeAsyncIssues(state: ParseState): Promise<{ issue: ParseIssue; position: number }[]> {
  const pending = state.pendingValidations ?? [];
  state.pendingValidations = undefined;
  const results = await Promise.all(pending.map(async ({ issue, position }) => ({ issue: await issue, position })));
  const issues = results.flatMap(({ issue, position }) => (issue ? { issue, position } : []));
  return issues.filter(({ issue }, index) => !isSameInput(issue, issues[index - 1]?.issue));
}

/** Waits for the pending validators, and reports each of their issues at the position that a synchronous one would have. */
export function* awaitValidators(state: ParseState): Coroutine<void> {
  const added = (yield takeAsyncIssues(state)) as Awaited<ReturnType<typeof takeAsyncIssues>>;
  if (!added.length) return;
  const reported = (state.issues ?? []).map((issue, position) => ({ issue, position }));
  // The sort is stable, so an asynchronous issue comes before the first one that was reported after its validator started.
  state.issues = [...added, ...reported].sort((a, b) => a.position - b.position).map(({ issue }) => issue);
}

/** Only the first invalid value in `--tag a,b` or `-vvv` is reported. */
function isSameInput(issue: ParseIssue, previous: ParseIssue | undefined): boolean {
  const keys = ['field', 'depth', 'index', 'file', 'config'] as const;
  return !!previous && keys.every((key) => issue[key] === previous[key]);
}
