import { DERIVE } from '../project.js';
import { outcomes } from '../reading/outcomes.js';

const outcome = outcomes();

const BASE = `${DERIVE} export type Stage = 'dev' | 'test' | 'prod'; export interface Point { x: number }
export class Base { @Param stage: Stage = 'dev'; @Param stages: Stage[] = []; @Param name = ''; @Param port?: number;
  @Param({ type: JSON.parse }) at?: Point; other: Stage = 'dev'; @Param user!: string | null }`;

describe.each([
  ["override stage: 'dev' | 'test' = 'test'", true],
  ["declare stage: Exclude<Stage, 'prod'>", true],
  ["override stage = 'test' as const", true],
  ["override stages: 'dev'[] = []", true],
  ["override name: 'a' | 'b' = 'a'", true],
  ['override port!: number', true],
  ['declare port: number', true],
  ['declare user: string', true],
  ['declare user: string | null', false],
  ['declare name: string', false],
  ["override stage: Stage = 'test'", false],
  ["override stage = 'test' as Stage", false],
  ['override stages = []', false],
  ['override name = String(1)', false],
  ['override port: number = 80', false],
  ['override at: Point = { x: 1 }', false],
  ["override other: 'dev' = 'dev'", false],
  ["static stage: 'dev' = 'dev'", false],
])('%s', (member, narrows) => {
  const sameFile = outcome(`${BASE}\nclass Main extends Base { ${member} }`);
  const otherFile = outcome(
    `import { Middle } from './middle.js'; import type { Point, Stage } from './base.js';\nclass Main extends Middle { ${member} }`,
    { 'base.ts': BASE, 'middle.ts': "import { Base } from './base.js'; export class Middle extends Base {}" },
  );
  test(`${narrows ? 'gets a' : 'needs no'} warning, even in a file that does not mention argclass`, () => {
    const expected = narrows
      ? [expect.stringMatching(/Main\.\w+: it narrows the type of Base\.\w+, .*repeat @Param/)]
      : [];
    expect([sameFile(), otherFile()]).toMatchObject([{ warnings: expected }, { warnings: expected }]);
    expect([sameFile().error, otherFile().error]).toEqual([undefined, undefined]);
  });
});

describe('a subclass', () => {
  const decorated = outcome(`${BASE}\nclass Main extends Base { @Param override stage: 'dev' | 'test' = 'test' }`);
  test('that repeats the decorator narrows the choices', () => {
    expect(decorated().warnings).toEqual([]);
    expect(decorated().steps.at(-1)?.[3]).toEqual({ choices: ['dev', 'test'] });
  });

  const unrelated = outcome("import { Base } from './base.js'; class Main extends Base { a = 1 }", {
    'base.ts': 'class = {',
  });
  test('whose base cannot be read is left alone', () => expect(unrelated()).toEqual({ steps: [], warnings: [] }));
});
