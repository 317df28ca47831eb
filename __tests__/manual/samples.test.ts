// Checks the manual against the built package:
// - every `ts` block is a module that compiles under strict tsc;
// - a block that starts with `// greet.ts`, or has `title=tool.json` on its fence, is that file in its page's directory;
// - in a `console` block, sh runs each `$ ` line in that directory, where `greet` runs greet.ts, and the lines below it
//   are its stdout and stderr together, at 80 columns, without colour and in UTC.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pages, root } from './pages.js';
import { compile, install, runTranscript, extractPage, type Sample, type Workspace } from './samples.js';

const BROKEN_PAGE = `
~~~ts
// sum.ts
const sum: string = 1 + 1;
console.log(sum);
~~~

~~~console
$ sum
3
~~~
`;

let home: string;
let errors: Map<Sample, string[]>;
const workspaces = new Map<string, Workspace>();

beforeAll(() => {
  home = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-docs-')));
  install(home);
  for (const page of pages) workspaces.set(page, extractPage(join(root, page), home));
  writeFileSync(join(home, 'broken.md'), BROKEN_PAGE);
  workspaces.set('broken.md', extractPage(join(home, 'broken.md'), home));
  errors = compile(
    [...workspaces.values()].flatMap(({ modules }) => modules),
    home,
  );
}, 300_000);

afterAll(() => rmSync(home, { recursive: true, force: true }));

async function check(page: string) {
  const workspace = workspaces.get(page) as Workspace;
  const printed = await runTranscript(workspace);
  const transcript = (outputs: readonly string[]): string =>
    workspace.steps
      .map(({ line, command }, index) => `line ${line}: $ ${command}\n${outputs[index]?.trimEnd()}`)
      .join('\n');
  return {
    errors: workspace.modules.flatMap((sample) => errors.get(sample)),
    printed: transcript(printed),
    shown: transcript(workspace.steps.map(({ output }) => output)),
  };
}

test.each(pages)('the samples of %s compile, and its transcripts match the real output', async (page) => {
  const { errors, printed, shown } = await check(page);
  expect(errors).toEqual([]);
  expect(printed).toBe(shown);
});

test('a broken page fails the checks', async () => {
  expect(await check('broken.md')).toEqual({
    errors: ["line 4: Type 'number' is not assignable to type 'string'."],
    printed: 'line 9: $ sum\n2',
    shown: 'line 9: $ sum\n3',
  });
});
