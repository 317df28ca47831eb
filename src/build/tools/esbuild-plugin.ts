import { dirname, extname } from 'node:path';
import type { BuildOptions, Loader, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import { BuildError, type Diagnostic } from '../build-error.js';
import { isInstalledJavaScript } from '../reading/file-kinds.js';
import { loadSource } from '../reading/source.js';
import { Project } from '../resolution/project.js';
import { transformIn, withInlineMap } from '../transform.js';
import { inlineUtf16Tsconfig, tsconfigOverride } from './esbuild-tsconfig.js';
import { emitProcessWarnings } from './process-warnings.js';
import { loaderOf } from './strip-types.js';

/** A plugin for esbuild, tsup and Bun. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void;
}

function toEsbuildMessage({ file, line, column, lineText, message }: Diagnostic): PartialMessage {
  // esbuild counts columns in bytes, from 0.
  const byteColumn = Buffer.byteLength(lineText.slice(0, column - 1));
  return { text: message, location: { file, line, column: byteColumn, lineText } };
}

function loadForEsbuild(project: Project, path: string, loader: Loader): OnLoadResult {
  const watchFiles = (): string[] => [path, ...project.watchFiles, ...project.missingFiles];
  try {
    const { text, isUtf16 } = loadSource(path);
    const result = transformIn(project, text, path);
    // Without `contents`, esbuild goes on to the next plugin.
    if (!result && !isUtf16) return { watchFiles: watchFiles() };
    return {
      contents: result ? withInlineMap(result) : text,
      loader,
      resolveDir: dirname(path),
      warnings: result?.warnings.map(toEsbuildMessage) ?? [],
      watchFiles: watchFiles(),
    };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const errors = error.diagnostics.length ? error.diagnostics.map(toEsbuildMessage) : [{ text: error.message }];
    return { errors, watchFiles: watchFiles() };
  }
}

/** Bun takes errors only as exceptions, and has no warnings or watched files for plugins. */
function loadForBun(project: Project, path: string, loader: Loader, isBundling: boolean): OnLoadResult | undefined {
  const { text, isUtf16 } = loadSource(path);
  const result = transformIn(project, text, path);
  emitProcessWarnings(result?.warnings);
  if (result) return { contents: isBundling ? withInlineMap(result) : result.code, loader };
  // When Bun runs a program, it needs contents for every file that the filter matches.
  return isBundling && !isUtf16 ? undefined : { contents: text, loader };
}

function setup(build: PluginBuild): void {
  // `Bun.build` imitates esbuild's interface and adds `config`. `Bun.plugin` has no options at all.
  const isBundling = !!build.esbuild;
  const isBun = !isBundling || 'config' in build;
  const options: BuildOptions = build.initialOptions ?? {};
  const override = tsconfigOverride(options);
  if (!isBun) inlineUtf16Tsconfig(options);
  const filter = isBundling ? /\.(?:[cm]?[jt]s|[jt]sx)$/ : /\.(?:[cm]?ts|tsx)$/;
  build.onLoad({ filter, namespace: 'file' }, async ({ path }) => {
    if (isInstalledJavaScript(path)) return undefined;
    const project = new Project(override);
    const loader = options.loader?.[extname(path)] ?? loaderOf(path);
    return isBun ? loadForBun(project, path, loader, isBundling) : loadForEsbuild(project, path, loader);
  });
}

/** The build step as a plugin for esbuild, tsup and Bun. List it before any other plugin that loads TypeScript. */
export function esbuildPlugin(): EsbuildPlugin {
  return { name: 'argclass', setup };
}
