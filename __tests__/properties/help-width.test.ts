import assert from 'node:assert';
import { stripVTControlCharacters } from 'node:util';
import { helpText, UsageError } from 'argclass';
import fc from 'fast-check';
import { classOf } from './random-classes.js';
import { lineOf, steps } from './random-lines.js';
import { plans, type Plan } from './random-plans.js';
import { holds, refusalOf } from './trials.js';

/** Cells by a table of the characters that the plans use, so that the package does not measure itself. */
function cellsOf(line: string): number {
  return stripVTControlCharacters(line)
    .replace(/👩‍👩‍👧|🇩🇪|[😀漢字。名前一覧]/gu, 'ww')
    .replaceAll('\u0301', '').length;
}

function assertFits(text: string, width: number): void {
  const wide = text.split('\n').find((line) => cellsOf(line) > width);
  assert(wide === undefined, `wider than ${width}: ${JSON.stringify(wide)}`);
}

const pathsOf = (plan: Plan): string[][] => [
  [],
  ...plan.subcommands.flatMap(({ names, plan }) => pathsOf(plan).map((path) => [names[0] as string, ...path])),
];

const looks = fc.record({
  width: fc.integer({ min: 10, max: 120 }),
  color: fc.boolean(),
  short: fc.boolean(),
  margins: fc.tuple(fc.nat(4), fc.nat(4)),
});

test('help and errors never exceed their width', () => {
  const counts = holds('Width', [150, 3000], fc.tuple(plans, looks, steps), ([plan, look, line], count) => {
    const Class = classOf(plan);
    for (const command of pathsOf(plan)) {
      assertFits(helpText(new Class(), { ...look, command }), look.width - look.margins[1]);
      count('help pages');
    }
    const error = refusalOf(new Class(), lineOf(plan, line), { width: look.width });
    if (!(error instanceof UsageError)) return;
    assertFits(error.message, look.width);
    count('errors');
  });
  expect(Object.keys(counts).sort()).toEqual(['errors', 'help pages']);
});
