// The value types of the random classes, each with valid and invalid arguments.
import type { ReusableType } from 'argclass';
import { bytes, duration } from 'argclass/types';
import { z } from 'zod';

/** A value type of a generated field. */
export interface ValueType {
  /** The decorator options that declare the type. */
  options: object;
  /** A value of the type, as a field would hold it. */
  sample: unknown;
  valid: readonly string[];
  invalid: readonly string[];
  /** The options include a function, which a spec cannot store. */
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

/** The value types. Models refer to them by name, which keeps a counterexample readable. */
export const valueTypes = {
  string: { options: { type: 'string' }, sample: 'x', valid: strings, invalid: [] },
  number: {
    options: { type: Number },
    sample: 1.5,
    valid: ['1.5', '0', '-0', '-5', '+.5', '1e21', '-1e-7', ' 7 ', '9007199254740993.5'],
    invalid: ['1,5', '1,000', '\u22125', 'NaN', '0x1f', '1.000,5'],
  },
  bounded: {
    options: { type: 'integer', min: -5, max: 2000 },
    sample: 1,
    valid: ['1', '-5', '007', '2000'],
    invalid: ['2001', '1,000', '9,000', '1.5'],
  },
  bigint: {
    options: { type: 'bigint' },
    sample: 1n,
    valid: ['1', '-5', '18446744073709551616'],
    invalid: ['1_000', '1n'],
  },
  boolean: { options: { type: 'boolean' }, sample: true, valid: ['true', 'NO', '0'], invalid: ['maybe'] },
  date: {
    options: { type: 'date' },
    sample: new Date(0),
    valid: ['2026-02-28', '0099-01-01', '2026-03-29 02:30', '1970-01-01T00:00:00Z', '9999-12-31T23:59:59.999-12:00'],
    invalid: ['2026-02-30', '03/01/2026'],
  },
  url: {
    options: { type: 'url' },
    sample: new URL('https://example.org/'),
    valid: ['https://example.org', 'file:///a b?c=d', 'x:'],
    invalid: ['example.org'],
  },
  choice: {
    options: { choices: ['fast', 'slow', 'slower', '-k', ''] },
    sample: 'fast',
    valid: ['fast', 'slow', '-k', ''],
    invalid: ['fsat', 'SLOW', 'slowe', 'sl'],
  },
  enum: {
    options: { choices: Level },
    sample: Level.Quiet,
    valid: ['quiet', 'very-loud', 'add'],
    invalid: ['very-lod', '1', 'Quiet'],
  },
  described: {
    options: {
      choices: [{ value: 'Fast', description: 'May lose 漢字。 data' }, 'safe', { value: 'old', hidden: true }],
      ignoreCase: true,
    },
    sample: 'safe',
    valid: ['Fast', 'FAST', 'safe', 'old'],
    invalid: ['fsat', 'ol'],
  },
  reusable: {
    hasCode: true,
    options: { type: minutes, min: 60, max: 600 },
    sample: 120,
    valid: ['1m', '010m'],
    invalid: ['0m', '60'],
  },
  duration: {
    hasCode: true,
    options: { type: duration },
    sample: 90_000,
    valid: ['0', '1.5h', '1h 30m', 'PT30S'],
    invalid: ['30', '1x'],
  },
  bytes: {
    hasCode: true,
    options: { type: bytes(), choices: [1000, 4096] },
    sample: 4096,
    valid: ['1kB', '4k', '1000'],
    invalid: ['1k', '1,5G'],
  },
  validated: {
    hasCode: true,
    options: { type: 'string', validate: (text: string) => text.length < 4 || `${text} is too long` },
    sample: 'x',
    valid: ['x', 'add', '--'],
    invalid: ['longer'],
  },
  custom: {
    hasCode: true,
    options: { type: point, format: ({ x, y }: { x: number; y: number }) => `${x}x${y}` },
    sample: { x: 1, y: 2 },
    valid: ['1x2', '-5x0'],
    invalid: ['1x'],
  },
  schema: {
    hasCode: true,
    options: { type: z.string().min(2).toLowerCase() },
    sample: 'ab',
    valid: ['AB', 'Add', '-Z'],
    invalid: ['x'],
  },
} satisfies Record<string, ValueType>;

/** The name of a value type. */
export type ValueTypeName = keyof typeof valueTypes;
