// nushell 0.116 passes a completer the inputs that it names, and older versions pass a list of words. Both are tested.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { workspace } from '../../bin/workspace.js';
import { joinArgs } from '../../../src/syntax/shell-quoting.js';
import { locate } from './terminal.js';

const nu = locate('nu');
const program = [process.execPath, join(__dirname, 'program.mjs')];
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, PROGRAM_NAME: 'notes' };
const cwd = workspace({ notes: `#!/bin/sh\nexec ${joinArgs(program)} "$@"\n` });

const words = ['git', 'a'];
const place = { command: words };
const PREVIOUS_COMPLETERS: [completer: string, fromList: unknown, fromNamed: unknown][] = [
  ['null', null, null],
  ['{|spans| $spans }', words, words],
  ['{ |words: list<string>| $words }', words, words],
  ['{|place| $place }', words, place],
  ['{|token: record, place?: record<command: list<string>>| [$token $place] }', undefined, [{ text: 'a' }, place]],
  ['{|\n  buffer: string # the line\n  place\n| [$buffer $place] }', undefined, ['git a', place]],
  ['{|| 1 }', 1, 1],
];

(nu || process.env.CI ? test : test.skip)(
  'the completer supports both calling conventions, and passes other commands to the previous completer',
  () => {
    execFileSync('chmod', ['+x', 'notes'], { cwd });
    const script = execFileSync(join(cwd, 'notes'), ['--completion', 'nushell'], { env, encoding: 'utf8' });
    const call = (inputs: string): string => `(do $env.config.completions.external.completer ${inputs})`;
    const named = (list: string): string => call(`{command: ${list}} 'git a' {text: a}`);
    const notesWords = "['./notes' '--mode' f]";
    const lines = [
      // Twice, as with two programs.
      ...PREVIOUS_COMPLETERS.map(([previous, fromList]) => {
        const calls = `[${fromList === undefined ? '' : call('[git a]')} ${named('[git a]')}]`;
        return `$env.config.completions.external.completer = ${previous}\n${script}${script}print (${calls} | to json --raw)`;
      }),
      `print ([${call(notesWords)} ${named(notesWords)}] | each { get value } | to json --raw)`,
    ];
    const options = { cwd, env, encoding: 'utf8', timeout: 60_000 } as const;
    const printed = execFileSync(nu as string, ['--no-config-file', '--commands', lines.join('\n')], options);
    expect(
      printed
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      ...PREVIOUS_COMPLETERS.map(([, ...results]) => results.filter((result) => result !== undefined)),
      [['fast '], ['fast ']],
    ]);
  },
);
