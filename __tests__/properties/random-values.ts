// The value types of the random classes, each with texts that it takes and texts that it refuses.
import type { ReusableType } from 'argclass';
import { bytes, duration } from 'argclass/types';
import { z } from 'zod';

/** One way to declare a value. */
export interface ValueKind {
  options: object;
  initial: unknown;
  good: readonly string[];
  bad: readonly string[];
  /** Its options hold code, which no spec does. */
  hasCode?: true;
}

const point = (text: string): { x: number; y: number } => {
  const [, x, y] = /^(-?\d+)x(-?\d+)$/.exec(text) ?? [];
  if (!y) throw new Error(`${text} is no point`);
  return { x: Number(x), y: Number(y) };
};

const minutes: ReusableType<number> = {
  parse(text) {
    if (!/^\d+m$/.test(text)) throw new Error('write minutes, as in 5m');
    return parseInt(text) * 60;
  },
  format: (seconds) => `${seconds / 60}m`,
  placeholder: 'minutes',
};

enum Level {
  Quiet,
  VeryLoud,
  Add = 'add',
}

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
  enum: {
    options: { choices: Level },
    initial: Level.Quiet,
    good: ['quiet', 'very-loud', 'add'],
    bad: ['very-lod', '1', 'Quiet'],
  },
  described: {
    options: {
      choices: [{ value: 'Fast', description: 'May lose 漢字。 data' }, 'safe', { value: 'old', hidden: true }],
      ignoreCase: true,
    },
    initial: 'safe',
    good: ['Fast', 'FAST', 'safe', 'old'],
    bad: ['fsat', 'ol'],
  },
  reusable: {
    hasCode: true,
    options: { type: minutes, min: 60, max: 600 },
    initial: 120,
    good: ['1m', '010m'],
    bad: ['0m', '60'],
  },
  duration: {
    hasCode: true,
    options: { type: duration },
    initial: 90_000,
    good: ['0', '1.5h', '1h 30m', 'PT30S'],
    bad: ['30', '1x'],
  },
  bytes: {
    hasCode: true,
    options: { type: bytes(), choices: [1000, 4096] },
    initial: 4096,
    good: ['1kB', '4k', '1000'],
    bad: ['1k', '1,5G'],
  },
  validated: {
    hasCode: true,
    options: { type: 'string', validate: (text: string) => text.length < 4 || `${text} is too long` },
    initial: 'x',
    good: ['x', 'add', '--'],
    bad: ['longer'],
  },
  custom: {
    hasCode: true,
    options: { type: point, format: ({ x, y }: { x: number; y: number }) => `${x}x${y}` },
    initial: { x: 1, y: 2 },
    good: ['1x2', '-5x0'],
    bad: ['1x'],
  },
  schema: {
    hasCode: true,
    options: { type: z.string().min(2).toLowerCase() },
    initial: 'ab',
    good: ['AB', 'Add', '-Z'],
    bad: ['x'],
  },
} satisfies Record<string, ValueKind>;

/** The name of a way to declare a value. */
export type ValueName = keyof typeof valueKinds;
