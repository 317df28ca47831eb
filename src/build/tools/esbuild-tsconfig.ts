// How esbuild's options and the project's tsconfig.json inform each other.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { ConfigFiles, type CompilerOptions, type Tsconfig } from '../resolution/config-files.js';
import type { TsconfigOverride } from '../resolution/project.js';

/** What esbuild was told to use in place of the nearest tsconfig. */
export function tsconfigOverride({ tsconfig, tsconfigRaw, absWorkingDir = '' }: BuildOptions): TsconfigOverride {
  if (typeof tsconfig === 'string') return resolve(absWorkingDir, tsconfig);
  try {
    const raw: unknown = typeof tsconfigRaw === 'string' ? JSON.parse(tsconfigRaw) : tsconfigRaw;
    return (raw as { compilerOptions?: CompilerOptions } | undefined)?.compilerOptions;
  } catch {
    return undefined;
  }
}

function firstEntryPoint({ entryPoints = [], absWorkingDir = '' }: BuildOptions): string {
  const [first = 'stdin'] = Object.values(entryPoints) as (string | { in: string })[];
  return resolve(absWorkingDir, typeof first === 'string' ? first : first.in);
}

/** The options of a tsconfig, in a form that means the same from any directory. */
function withAbsolutePaths({ path, config, matchPaths }: Tsconfig): object {
  const { baseUrl, paths = {} } = config.compilerOptions ?? {};
  return {
    ...config.compilerOptions,
    baseUrl: baseUrl && resolve(dirname(path), baseUrl),
    paths: Object.fromEntries(Object.keys(paths).map((pattern) => [pattern, matchPaths(pattern)])),
  };
}

/** esbuild stops at a tsconfig in UTF-16. If the entry point has one, this gives esbuild its options in place of the file. */
export function inlineUtf16Tsconfig(options: BuildOptions): void {
  if (options.tsconfigRaw) return;
  const configFiles = new ConfigFiles();
  try {
    const tsconfig = configFiles.findTsconfig(
      firstEntryPoint(options),
      tsconfigOverride(options) as string | undefined,
    );
    if (!tsconfig || ![...configFiles.paths].some((path) => readFileSync(path).includes(0))) return;
    options.tsconfigRaw = JSON.stringify({ compilerOptions: withAbsolutePaths(tsconfig) });
    delete options.tsconfig;
  } catch {
    // The build itself reports a tsconfig that cannot be read.
  }
}
