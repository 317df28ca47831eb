// Runs the build step alone on many texts, without running their code.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Step } from '../../../src/derive/plan.js';
import { DERIVE, node, project, write, type Files } from '../project.js';

/** What the build step made of one text. */
export interface Outcome {
  steps: Step[];
  /** Each as `line:column: message`. */
  warnings: string[];
  error?: string;
}

/** Transforms each text as a file of the project in `directory`, by default as main.ts. */
export function transformEach(directory: string, texts: { path?: string; text: string }[]): Outcome[] {
  write(directory, { 'texts.json': JSON.stringify(texts) });
  cpSync(join(__dirname, 'transform-each.mjs'), join(directory, 'transform-each.mjs'));
  const { stdout, stderr } = node(directory, 'transform-each.mjs');
  expect(stderr).toBe('');
  return JSON.parse(stdout) as Outcome[];
}

/** Gives a function that adds a main.ts, with other files beside it. All are transformed in one process. */
export function outcomes(): (text: string, files?: Files) => () => Outcome {
  const directory = project();
  const texts: { path: string; text: string }[] = [];
  let results: Outcome[];
  beforeAll(() => {
    results = transformEach(directory, texts);
  });
  return (text, files = {}) => {
    const index = texts.length;
    write(join(directory, String(index)), files);
    texts.push({ path: `${index}/main.ts`, text });
    return () => results[index] as Outcome;
  };
}

/** A file whose class has this member on line 3. */
export const withMember = (declarations: string, member: string): string =>
  `${DERIVE}\n${declarations}\nclass Main { ${member} }`;
