import assert from 'node:assert';
import { UsageError, type Problem } from 'argclass';
import fc from 'fast-check';
import { checkProperty } from './check-property.js';
import { buildClass, type RandomClass } from './generator/build-class.js';
import { actionLists, buildArgv } from './generator/command-lines.js';
import { commandModels } from './generator/commands.js';
import { type CommandModel } from './generator/model.js';
import { findProblems, tryParse } from './parse-results.js';

/** Returns the command corrected as a user would correct it after reading the suggestion. */
function applySuggestion(
  argv: readonly string[],
  { code, index = -1, message }: Problem,
  suggestion: string,
  separator: string,
): string[] {
  const corrected = [...argv];
  const arg = corrected[index] as string;
  if (code === 'missing-value') corrected.splice(index, 2, suggestion);
  // If the argument may contain a secret, the suggestion stops after the name.
  else if (code === 'lookalike-dash')
    corrected[index] = suggestion + arg.replace(/^.-?/, '').slice(suggestion.replace(/^--?/, '').length);
  // A name without a prefix is an assignment such as `out=x`, so it needs a value.
  else if (code.endsWith('-option') && !/^[-+/]/.test(suggestion)) corrected[index] = `${suggestion}${separator}x`;
  else if (code !== 'invalid-value') corrected[index] = suggestion;
  else {
    const invalidValue = /not '(.*)'$/.exec(message)?.[1] ?? assert.fail(`no value in "${message}"`);
    const offset = arg.lastIndexOf(invalidValue);
    corrected[index] = arg.slice(0, offset) + suggestion + arg.slice(offset + invalidValue.length);
  }
  return corrected;
}

/** The separator of the command that the last argument belongs to. */
function separatorAt(root: CommandModel, Class: RandomClass, args: string[]): string {
  const error = tryParse(new Class(), args);
  let [model, separator] = [root, root.syntax?.separator ?? '='];
  for (const name of error instanceof UsageError ? error.command : []) {
    model = model.subcommands.find(({ names }) => names[0] === name)?.model ?? model;
    separator = model.syntax?.separator ?? separator;
  }
  return separator;
}

test('a suggestion, once applied, removes its problem', () => {
  const counts = checkProperty(
    'Suggestions',
    [200, 3000],
    fc.tuple(commandModels, actionLists),
    ([model, commandLines], count) => {
      const Class = buildClass(model);
      for (const actions of commandLines) {
        const argv = buildArgv(model, actions);
        // Only the first problem is checked, because it can change how the later arguments are read.
        const [problem] = findProblems(new Class(), argv);
        for (const suggestion of problem?.suggestions ?? []) {
          const { code, index } = problem as Problem;
          const corrected = applySuggestion(
            argv,
            problem as Problem,
            suggestion,
            separatorAt(model, Class, argv.slice(0, (index ?? 0) + 1)),
          );
          const remaining = findProblems(new Class(), corrected).find(
            (other) =>
              other.index === index &&
              (code === 'invalid-value'
                ? other.code === code && other.message.endsWith(`'${suggestion}'`)
                : other.code === code || /^(unknown|ambiguous|lookalike)/.test(other.code)),
          );
          assert(
            !remaining,
            `${code}: ${JSON.stringify(argv)} corrected to ${JSON.stringify(corrected)} gives ${remaining?.message}`,
          );
          count(code);
        }
      }
    },
  );
  expect(Object.keys(counts)).toEqual(
    expect.arrayContaining([
      'unknown-option',
      'unknown-subcommand',
      'lookalike-dash',
      'missing-value',
      'invalid-value',
    ]),
  );
});
