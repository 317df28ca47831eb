// The `transform` for jest: the build step, then ts-jest.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { peer } from './peers.js';
import { Project, type CompilerOptions } from './resolution/project.js';
import { remapped, UNCHECKED } from './tools/remap.js';
import { transformIn, type Transformed } from './transform.js';

/** What jest tells a transformer about the run. */
export interface JestRun {
  config: { rootDir: string };
}

/** A transformer, as jest calls it. */
export interface JestTransformer {
  process(text: string, path: string, run: JestRun): { code: string };
  processAsync(text: string, path: string, run: JestRun): Promise<{ code: string }>;
  getCacheKey(text: string, path: string, run: JestRun): string;
  getCacheKeyAsync(text: string, path: string, run: JestRun): Promise<string>;
}

/** Makes the transformer. It takes the options of ts-jest. */
export function createTransformer(options?: object): JestTransformer {
  const { TsJestTransformer } = peer<{ TsJestTransformer: new (options?: object) => JestTransformer }>('ts-jest');
  const tsJest = new TsJestTransformer(options);
  const { tsconfig } = (options ?? {}) as { tsconfig?: string | CompilerOptions | false };
  const step = (text: string, path: string, { config: { rootDir } }: JestRun): Transformed | undefined => {
    const choice = typeof tsconfig === 'string' ? resolve(rootDir, tsconfig.replace(/^<rootDir>/, './')) : tsconfig;
    return transformIn(new Project(choice || undefined), text, path, true);
  };
  // The result holds all that was read from other files, so a change in one of them changes the key.
  const getCacheKey = (text: string, path: string, run: JestRun): string =>
    createHash('sha256')
      .update(`${tsJest.getCacheKey(text, path, run)}\0${step(text, path, run)?.code}`)
      .digest('hex');
  return {
    getCacheKey,
    getCacheKeyAsync: async (text, path, run) => getCacheKey(text, path, run),
    // Type errors are looked for in the file as it is written, and not in what the step makes of it.
    process(text, path, run) {
      const result = step(text, path, run);
      const checked = tsJest.process(text, path, run);
      return result
        ? { code: remapped(tsJest.process(UNCHECKED + unbanged(result), path, run).code, result.map) }
        : checked;
    },
    async processAsync(text, path, run) {
      const result = step(text, path, run);
      const checked = await tsJest.processAsync(text, path, run);
      if (!result) return checked;
      return { code: remapped((await tsJest.processAsync(UNCHECKED + unbanged(result), path, run)).code, result.map) };
    },
  };
}

/** `#!` may only stand on the first line. */
const unbanged = ({ code }: Transformed): string => code.replace(/^(\uFEFF?)#!/, '$1//');
