// `transform`, as any other tool calls it.
import { join } from 'node:path';
import { DERIVE, project } from '../project.js';
import { evaluate, FILES, MAIN } from './fixtures.js';

const directory = project({ ...FILES, 'stripped.ts': `${DERIVE} class A { @Param mode: 'a' | 'b' = 'a' }` });
let seen: Record<string, unknown> & { result: { code: string; map: object; dependencies: string[] } };
beforeAll(() => {
  seen = evaluate(
    directory,
    `import { readFileSync } from 'node:fs'; import { createRequire } from 'node:module';
    import { transform } from 'argclass/build';
    const require = createRequire(import.meta.url);
    const message = (act) => { try { act(); } catch (error) { return error.message; } };
    const idle = [transform('class { @@', 'a.ts'), transform("import 'argclass'; @A class B {}", 'a.css')];
    const isParserLoaded = Object.keys(require.cache).some((path) => path.includes('oxc-parser'));
    const others = [
      "import { Param } from 'other'; import 'argclass/derive'; class A { @Param a?: object }",
      "import { Param } from 'argclass/derive'; (Param) => class { @Param a?: object }",
      "// import { Param } from 'argclass/derive'\\nclass A { @Param a?: object }",
    ].map((text) => transform(text, 'a.ts'));
    console.log(JSON.stringify({
      idle, isParserLoaded, others,
      result: require('argclass/build').transform(readFileSync('main.ts', 'utf8'), 'main.ts'),
      foreign: transform("import { Flag } from 'argclass'; class A { @Other() @Flag a = false }", 'a.ts').code,
      stripped: message(() => transform(${JSON.stringify(`${DERIVE} class A { @Param mode = 'a' }`)}, 'stripped.ts')),
      misused: message(() => transform('')),
    }));`,
  ) as typeof seen;
});

test('does not even load the parser for a file that does not mention argclass', () => {
  expect(seen).toMatchObject({ idle: [null, null], isParserLoaded: false });
});
test('ignores decorators that only look like those of argclass', () => expect(seen.others).toEqual([null, null, null]));
test("keeps other libraries' decorators", () => expect(seen.foreign).toMatch(/^(?!.*@Flag).*@Other\(\)/));
test('returns a source map and the files that it read', () => {
  expect(seen.result).toMatchObject({
    map: { version: 3, sourcesContent: [MAIN] },
    dependencies: [join(directory, 'mode.ts')],
  });
});
test('keeps code on its line', () => {
  const linesOf = (text: string): boolean[] => text.split('\n').map((line) => line.includes('new Error'));
  expect(linesOf(seen.result.code)).toEqual(linesOf(MAIN));
});
test('rejects a text whose types were stripped', () =>
  expect(seen.stripped).toMatch(/stripped the type of mode.*argclass\/register/));
test('rejects a call without a path', () => expect(seen.misused).toMatch(/text and its path/));
