// The value types of the random classes, each with texts that it takes and texts that it refuses.
import { z } from 'zod';

/** One way to declare a value. */
export interface ValueKind {
  options: object;
  initial: unknown;
  good: readonly string[];
  bad: readonly string[];
}

const point = (text: string): { x: number; y: number } => {
  const [, x, y] = /^(-?\d+)x(-?\d+)$/.exec(text) ?? [];
  if (!y) throw new Error(`${text} is no point`);
  return { x: Number(x), y: Number(y) };
};

const strings = [
  'x',
  'two words',
  'a,b',
  'k=v',
  '',
  '-',
  '--',
  '-k',
  '-z',
  '--out',
  '-5',
  'add',
  'help',
  '@x',
  '@@x',
  '=',
  '/x',
];

/** By a name that reads well in a counterexample. */
export const valueKinds = {
  string: { options: { type: 'string' }, initial: 'x', good: strings, bad: [] },
  number: {
    options: { type: Number },
    initial: 1.5,
    good: ['1.5', '0', '-0', '-5', '+.5', '1e21', '-1e-7', ' 7 ', '9007199254740993.5'],
    bad: ['1,5', '1,000', '\u22125', 'NaN', '0x1f', '1.000,5'],
  },
  bounded: {
    options: { type: 'integer', min: -5, max: 2000 },
    initial: 1,
    good: ['1', '-5', '007', '2000'],
    bad: ['2001', '1,000', '9,000', '1.5'],
  },
  bigint: { options: { type: 'bigint' }, initial: 1n, good: ['1', '-5', '18446744073709551616'], bad: ['1_000', '1n'] },
  boolean: { options: { type: 'boolean' }, initial: true, good: ['true', 'NO', '0'], bad: ['maybe'] },
  date: {
    options: { type: 'date' },
    initial: new Date(0),
    good: ['2026-02-28', '0099-01-01', '2026-03-29 02:30', '1970-01-01T00:00:00Z', '9999-12-31T23:59:59.999-12:00'],
    bad: ['2026-02-30', '03/01/2026'],
  },
  url: {
    options: { type: 'url' },
    initial: new URL('https://example.org/'),
    good: ['https://example.org', 'file:///a b?c=d', 'x:'],
    bad: ['example.org'],
  },
  choice: {
    options: { choices: ['fast', 'slow', 'slower', '-k', ''] },
    initial: 'fast',
    good: ['fast', 'slow', '-k', ''],
    bad: ['fsat', 'SLOW', 'slowe', 'sl'],
  },
  validated: {
    options: { type: 'string', validate: (text: string) => text.length < 4 || `${text} is too long` },
    initial: 'x',
    good: ['x', 'add', '--'],
    bad: ['longer'],
  },
  custom: {
    options: { type: point, format: ({ x, y }: { x: number; y: number }) => `${x}x${y}` },
    initial: { x: 1, y: 2 },
    good: ['1x2', '-5x0'],
    bad: ['1x'],
  },
  schema: { options: { type: z.string().min(2).toLowerCase() }, initial: 'ab', good: ['AB', 'Add', '-Z'], bad: ['x'] },
} satisfies Record<string, ValueKind>;

/** The name of a way to declare a value. */
export type ValueName = keyof typeof valueKinds;
