// The usual things to say when a key changes.
import { escapeControls } from '../../text/quote.js';
import { isObject } from '../../values/any-value.js';

/** Hears of one change. */
export type Say = (breaking: boolean, message: string) => void;

/** A field, subcommand or command in one of the two specs. */
export interface Compared {
  /** How a message names it. */
  label: string;
  options: object;
}

/** Compares one aspect of something in the earlier spec with what stands for it in the later. `key` is the spec's. */
export type Diff<Subject> = (before: Subject, after: Subject, say: Say, key: string) => void;

/** A value as JSON that is safe in a terminal, or `none`. */
export const shown = (value: unknown): string => (value === undefined ? 'none' : escapeControls(JSON.stringify(value)));

/** The same for a field's value, as text that is equal only for equal values. */
export function shownValue(json: unknown): string {
  return shown(isObject(json) ? Object.fromEntries(Object.entries(json).sort(([a], [b]) => (a < b ? -1 : 1))) : json);
}

/** An option that is on or off. One of the two turns may stop a command line from working. */
export function switched(adjective: string, breaksWhen?: 'on' | 'off'): Diff<Compared> {
  return (before, after, say, key) => {
    const [was, is] = [before, after].map(({ options }) => !!Reflect.get(options, key));
    if (was !== is)
      say(breaksWhen === (is ? 'on' : 'off'), `${before.label} is ${is ? 'now' : 'no longer'} ${adjective}`);
  };
}

/** Says whether a name or a choice is now, or no longer, hidden or deprecated. */
export function diffMarks(label: string, before: object | undefined, after: object | undefined, say: Say): void {
  for (const mark of ['hidden', 'deprecated'])
    switched(mark)({ label, options: before ?? {} }, { label, options: after ?? {} }, say, mark);
}

/** Any change is breaking. Where `textOf` gives nothing for either side, there is nothing to compare. */
export function changed<Subject extends Compared>(
  aspect: string,
  textOf: (subject: Subject) => string | undefined,
): Diff<Subject> {
  return (before, after, say) => {
    const [was, is] = [textOf(before), textOf(after)];
    if (was === is || was === undefined || is === undefined) return;
    say(true, `the ${aspect} of ${before.label} changed from ${was} to ${is}`);
  };
}

/** Runs each function of some keys once. */
export function diffKeys<Subject>(
  keys: Record<string, { diff: Diff<Subject> | string }>,
  before: Subject,
  after: Subject,
  say: Say,
): void {
  const done = new Set<Diff<Subject>>();
  for (const [key, { diff }] of Object.entries(keys)) {
    if (typeof diff === 'string' || done.has(diff)) continue;
    done.add(diff);
    diff(before, after, say, key);
  }
}

/** Those of `all` that are not among `others`. */
export function without<Item>(all: Iterable<Item>, others: Iterable<Item>): Item[] {
  const excluded = new Set(others);
  return [...all].filter((item) => !excluded.has(item));
}
