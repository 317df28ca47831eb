// The `transform` for jest: the build step, then ts-jest.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { loadPeer } from './peers.js';
import { redecodeSource } from './reading/source.js';
import { Project, type CompilerOptions } from './resolution/project.js';
import { emitProcessWarnings } from './tools/process-warnings.js';
import { composeSourceMaps, TS_NOCHECK } from './tools/remap.js';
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

/** A file's text, decoded rightly, and what the build step made of it. */
interface StepOutcome {
  text: string;
  result: Transformed | undefined;
}

/** Turns type checking off for the build step's output. `#!` becomes a comment, since it is no longer on the first line. */
const withoutTypeCheck = ({ code }: Transformed): string => TS_NOCHECK + code.replace(/^(\uFEFF?)#!/, '$1//');

/** Makes the transformer. It takes the options of ts-jest. */
export function createTransformer(options?: object): JestTransformer {
  const { TsJestTransformer } = loadPeer<{ TsJestTransformer: new (options?: object) => JestTransformer }>('ts-jest');
  const tsJest = new TsJestTransformer(options);
  const { tsconfig } = (options ?? {}) as { tsconfig?: string | CompilerOptions | false };

  function runBuildStep(jestText: string, path: string, { config: { rootDir } }: JestRun): StepOutcome {
    const override = typeof tsconfig === 'string' ? resolve(rootDir, tsconfig.replace(/^<rootDir>/, './')) : tsconfig;
    const text = redecodeSource(path, jestText);
    const result = transformIn(new Project(override || undefined), text, path, true);
    emitProcessWarnings(result?.warnings);
    return { text, result };
  }

  // The result holds all that was read from other files, so a change in one of them changes the key. jest asks for the
  // key on every run, so warnings also appear when the code comes from its cache.
  function getCacheKey(jestText: string, path: string, run: JestRun): string {
    const { text, result } = runBuildStep(jestText, path, run);
    return createHash('sha256')
      .update(`${tsJest.getCacheKey(text, path, run)}\0${result?.code}`)
      .digest('hex');
  }

  return {
    getCacheKey,
    getCacheKeyAsync: async (text, path, run) => getCacheKey(text, path, run),
    // ts-jest first checks the types of the file as it is written, and then compiles the build step's output.
    process(jestText, path, run) {
      const { text, result } = runBuildStep(jestText, path, run);
      const checked = tsJest.process(text, path, run);
      if (!result) return checked;
      const { code } = tsJest.process(withoutTypeCheck(result), path, run);
      return { code: composeSourceMaps(code, result.map) };
    },
    async processAsync(jestText, path, run) {
      const { text, result } = runBuildStep(jestText, path, run);
      const checked = await tsJest.processAsync(text, path, run);
      if (!result) return checked;
      const { code } = await tsJest.processAsync(withoutTypeCheck(result), path, run);
      return { code: composeSourceMaps(code, result.map) };
    },
  };
}
