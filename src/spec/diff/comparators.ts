// Comparators that many keys share, and helpers for their messages.
import { escapeControls } from '../../text/quote.js';
import { isObject } from '../../values/any-value.js';

/** Records one change. */
export type Report = (breaking: boolean, message: string) => void;

/** A field, subcommand or command in one of the two specs. */
export interface Version {
  /** Its name in messages. */
  label: string;
  options: object;
}

/** Compares one aspect of something in the old spec with its counterpart in the new one. `key` is the spec key. */
export type Comparator<Subject> = (before: Subject, after: Subject, report: Report, key: string) => void;

/** Formats a value as JSON that is safe to print in a terminal, or as `none`. */
export const formatJson = (value: unknown): string =>
  value === undefined ? 'none' : escapeControls(JSON.stringify(value));

/** Like `formatJson`, but sorts the keys of a map, so that equal values give equal text. */
export function formatFieldJson(json: unknown): string {
  return formatJson(
    isObject(json) ? Object.fromEntries(Object.entries(json).sort(([a], [b]) => (a < b ? -1 : 1))) : json,
  );
}

/** Compares a boolean option. `breaksWhen` says whether turning it on or off is a breaking change. */
export function diffBoolean(adjective: string, breaksWhen?: 'on' | 'off'): Comparator<Version> {
  return (before, after, report, key) => {
    const [wasOn, isOn] = [before, after].map(({ options }) => !!Reflect.get(options, key));
    if (wasOn !== isOn)
      report(breaksWhen === (isOn ? 'on' : 'off'), `${before.label} is ${isOn ? 'now' : 'no longer'} ${adjective}`);
  };
}

/** Reports when a name or a choice becomes, or stops being, hidden or deprecated. */
export function diffVisibility(
  label: string,
  before: object | undefined,
  after: object | undefined,
  report: Report,
): void {
  for (const key of ['hidden', 'deprecated'])
    diffBoolean(key)({ label, options: before ?? {} }, { label, options: after ?? {} }, report, key);
}

/** Reports any change in `textOf` as breaking. Nothing is compared if it returns `undefined` for either side. */
export function diffText<Subject extends Version>(
  aspect: string,
  textOf: (subject: Subject) => string | undefined,
): Comparator<Subject> {
  return (before, after, report) => {
    const [oldText, newText] = [textOf(before), textOf(after)];
    if (oldText === newText || oldText === undefined || newText === undefined) return;
    report(true, `the ${aspect} of ${before.label} changed from ${oldText} to ${newText}`);
  };
}

/** Runs the comparators of these keys, each only once. */
export function diffKeys<Subject>(
  keys: Record<string, { diff: Comparator<Subject> | string }>,
  before: Subject,
  after: Subject,
  report: Report,
): void {
  const done = new Set<Comparator<Subject>>();
  for (const [key, { diff }] of Object.entries(keys)) {
    if (typeof diff === 'string' || done.has(diff)) continue;
    done.add(diff);
    diff(before, after, report, key);
  }
}

/** The items of `all` that are not in `others`. */
export function without<Item>(all: Iterable<Item>, others: Iterable<Item>): Item[] {
  const excluded = new Set(others);
  return [...all].filter((item) => !excluded.has(item));
}
