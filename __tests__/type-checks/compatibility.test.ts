import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findBreaks, snapshotOf } from './compatibility.cjs';

const releases = join(__dirname, 'releases');

/** What the second release broke, and cannot be restored without breaking its programs. See docs/compatibility.md. */
const KNOWN_BREAKS: Record<string, RegExp[]> = {
  '81c8a24.txt': [
    /Options\['type'\].* no longer fits (raw|index)\.ValueType$/,
    /index\.(\w+Options\['(choices|arity|rules)'\]|(Arity|Rule|CommandOptions) ).*no longer fits (Exclude<)?spec\./,
    /Options\['choices'\].*\[number\] no longer compiles$/,
    /index\.AliasSignature accepts less$/,
  ],
};

test.each(readdirSync(releases))(
  'programs written for the types in releases/%s still compile',
  (file) => {
    const breaks = findBreaks(readFileSync(join(releases, file), 'utf8'), snapshotOf(join(__dirname, '../../dist')));
    const isKnown = (description: string) => KNOWN_BREAKS[file]?.some((pattern) => pattern.test(description));
    expect(breaks.filter((description: string) => !isKnown(description))).toEqual([]);
  },
  600_000,
);

describe('the check itself', () => {
  const released = `declare module 'argclass/raw' {
    type Helper = 'a' | 'b';
    interface Options { type: Helper; size?: number | string }
    function read<Type extends 'a' | 'b'>(type: Type): 'x' | 'y';
    export { type Options, read };
  }`;

  test.each([
    [
      'an option that outgrows a parameter',
      "Helper = 'a'",
      "Helper = 'c' | 'a'",
      /\['type'\] no longer fits Parameters/,
    ],
    ['an option that accepts less', 'number | string', 'number', /\['size'\] accepts less/],
    ['a new required key', 'size?', 'size', /raw.Options accepts less/],
    ['a result that gives more', "'x' | 'y'", "'x' | 'y' | 'z'", /ReturnType.* gives more/],
    ['a removed export', ', read }', ' }', /raw.read no longer compiles/],
  ])('finds %s', (_, from, to, expected) => {
    expect(findBreaks(released, released.replace(from, to))).toContainEqual(expect.stringMatching(expected));
  });

  test('allows a renamed helper type and a new optional key', () => {
    const current = released.replaceAll('Helper', 'Renamed').replace('size?', 'color?: boolean; size?');
    expect(findBreaks(released, current)).toEqual([]);
  });
});
