import assert from 'node:assert';
import { UsageError, type Problem } from 'argclass';
import fc from 'fast-check';
import { classOf, type RandomClass } from './random-classes.js';
import { lineOf, manySteps } from './random-lines.js';
import { plans, type Plan } from './random-plans.js';
import { holds, problemsOf, refusalOf } from './trials.js';

/** The line as a user would mend it. */
function applied(
  argv: readonly string[],
  { code, index = -1, message }: Problem,
  suggestion: string,
  separator: string,
): string[] {
  const line = [...argv];
  const word = line[index] as string;
  if (code === 'missing-value') line.splice(index, 2, suggestion);
  // Where the word may hold a secret, the suggestion stops after the name.
  else if (code === 'lookalike-dash')
    line[index] = suggestion + word.replace(/^.-?/, '').slice(suggestion.replace(/^--?/, '').length);
  // A name without a prefix is that of an assignment, and is typed with a value.
  else if (code.endsWith('-option') && !/^[-+/]/.test(suggestion)) line[index] = `${suggestion}${separator}x`;
  else if (code !== 'invalid-value') line[index] = suggestion;
  else {
    const refused = /not '(.*)'$/.exec(message)?.[1] ?? assert.fail(`no value in "${message}"`);
    const at = word.lastIndexOf(refused);
    line[index] = word.slice(0, at) + suggestion + word.slice(at + refused.length);
  }
  return line;
}

/** The separator of the command that the last of some words belongs to. */
function separatorAt(root: Plan, Class: RandomClass, words: string[]): string {
  const error = refusalOf(new Class(), words);
  let [plan, separator] = [root, root.syntax?.separator ?? '='];
  for (const name of error instanceof UsageError ? error.command : []) {
    plan = plan.subcommands.find(({ names }) => names[0] === name)?.plan ?? plan;
    separator = plan.syntax?.separator ?? separator;
  }
  return separator;
}

test('a suggestion, once applied, removes its problem', () => {
  const counts = holds('Suggestions applied', [200, 3000], fc.tuple(plans, manySteps), ([plan, lines], count) => {
    const Class = classOf(plan);
    for (const steps of lines) {
      const argv = lineOf(plan, steps);
      // Only the first: after it, the parser and the user may differ on what the words are.
      const [problem] = problemsOf(new Class(), argv);
      for (const suggestion of problem?.suggestions ?? []) {
        const { code, index } = problem as Problem;
        const mended = applied(
          argv,
          problem as Problem,
          suggestion,
          separatorAt(plan, Class, argv.slice(0, (index ?? 0) + 1)),
        );
        const left = problemsOf(new Class(), mended).find(
          (other) =>
            other.index === index &&
            (code === 'invalid-value'
              ? other.code === code && other.message.endsWith(`'${suggestion}'`)
              : other.code === code || /^(unknown|ambiguous|lookalike)/.test(other.code)),
        );
        assert(!left, `${code}: ${JSON.stringify(argv)} mended to ${JSON.stringify(mended)} gives ${left?.message}`);
        count(code);
      }
    }
  });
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
