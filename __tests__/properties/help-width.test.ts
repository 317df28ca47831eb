import assert from 'node:assert';
import { stripVTControlCharacters } from 'node:util';
import { decorate, helpText, UsageError } from 'argclass';
import fc from 'fast-check';
import { checkProperty } from './check-property.js';
import { buildClass } from './generator/build-class.js';
import { actionList, buildArgv } from './generator/command-lines.js';
import { commandModels } from './generator/commands.js';
import { type CommandModel } from './generator/model.js';
import { tryParse } from './parse-results.js';

/** Measures a line from a list of the wide characters that the generator uses, independently of the code under test. */
function displayWidth(line: string): number {
  return stripVTControlCharacters(line)
    .replace(/👩‍👩‍👧|🇩🇪|[😀漢字。名前一覧]/gu, 'ww')
    .replaceAll('\u0301', '').length;
}

function assertFits(text: string, width: number): void {
  const tooWide = text.split('\n').find((line) => displayWidth(line) > width);
  assert(tooWide === undefined, `wider than ${width}: ${JSON.stringify(tooWide)}`);
}

const commandPaths = (model: CommandModel): string[][] => [
  [],
  ...model.subcommands.flatMap(({ names, model }) => commandPaths(model).map((path) => [names[0] as string, ...path])),
];

const helpSettings = fc.record({
  width: fc.integer({ min: 10, max: 120 }),
  color: fc.boolean(),
  short: fc.boolean(),
  margins: fc.tuple(fc.nat(4), fc.nat(4)),
});

test('help and errors never exceed their width', () => {
  const counts = checkProperty(
    'Width',
    [150, 3000],
    fc.tuple(commandModels, helpSettings, actionList),
    ([model, settings, actions], count) => {
      // Examples are never wrapped, so that they can be pasted.
      const Class = decorate(buildClass(model), {}, { editHelp: (page) => ({ ...page, examples: [] }) });
      for (const command of commandPaths(model)) {
        const help = helpText(new Class(), { ...settings, command });
        assertFits(help, settings.width - settings.margins[1]);
        count('help pages');
      }
      const error = tryParse(new Class(), buildArgv(model, actions), { width: settings.width });
      if (!(error instanceof UsageError)) return;
      assertFits(error.message, settings.width);
      count('errors');
    },
  );
  expect(Object.keys(counts).sort()).toEqual(['errors', 'help pages']);
});
