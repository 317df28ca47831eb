import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { BuildOptions, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import { BuildError, type Diagnostic } from '../build-error.js';
import { isInstalledJavaScript } from '../reading/file-kinds.js';
import { Project, type CompilerOptions, type TsconfigOverride } from '../resolution/project.js';
import { transformIn, withInlineMap } from '../transform.js';
import { loaderOf } from './strip-types.js';

/** A plugin for esbuild, tsup and Bun. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void;
}

function tsconfigChoice({ tsconfig, tsconfigRaw, absWorkingDir = '' }: BuildOptions): TsconfigOverride {
  if (typeof tsconfig === 'string') return resolve(absWorkingDir, tsconfig);
  try {
    const raw = (typeof tsconfigRaw === 'string' ? JSON.parse(tsconfigRaw) : tsconfigRaw) as {
      compilerOptions?: CompilerOptions;
    };
    return raw?.compilerOptions;
  } catch {
    return undefined;
  }
}

function asEsbuildMessage({ file, line, column, lineText, message: text }: Diagnostic): PartialMessage {
  return { text, location: { file, line, column: Buffer.byteLength(lineText.slice(0, column - 1)), lineText } };
}

/** The build step as a plugin for esbuild, tsup and Bun. List it before any other plugin that loads TypeScript. */
export function esbuildPlugin(): EsbuildPlugin {
  const setup = (build: PluginBuild): void => {
    // Bun has no such options, takes errors only by a throw, and when it runs a file wants an answer for each.
    const isBun = !build.esbuild;
    const choice = tsconfigChoice(build.initialOptions ?? {});
    const filter = isBun ? /\.(?:[cm]?ts|tsx)$/ : /\.(?:[cm]?[jt]s|[jt]sx)$/;
    build.onLoad({ filter, namespace: 'file' }, async ({ path }): Promise<OnLoadResult | undefined> => {
      if (isInstalledJavaScript(path)) return undefined;
      const text = await readFile(path, 'utf8');
      const loader = build.initialOptions?.loader?.[path.slice(path.lastIndexOf('.'))] ?? loaderOf(path);
      try {
        const result = transformIn(new Project(choice), text, path);
        if (isBun) return { contents: result?.code ?? text, loader };
        return (
          result && {
            contents: withInlineMap(result),
            loader,
            resolveDir: dirname(path),
            watchFiles: result.dependencies,
          }
        );
      } catch (error) {
        if (isBun || !(error instanceof BuildError)) throw error;
        const errors = error.diagnostics.length ? error.diagnostics.map(asEsbuildMessage) : [{ text: error.message }];
        return { errors, watchFiles: [path, ...error.dependencies] };
      }
    });
  };
  return { name: 'argclass', setup };
}
