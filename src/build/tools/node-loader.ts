// Compiles TypeScript for `argclass/register`, whichever of Node's hooks asks.
import { pathToFileURL } from 'node:url';
import type { TransformOptions } from 'esbuild';
import type { Diagnostic } from '../build-error.js';
import { esbuild } from '../peers.js';
import { isInstalledJavaScript, isScript, isTypeScript } from '../reading/file-kinds.js';
import { loadSource } from '../reading/source.js';
import { transformIn, withInlineMap } from '../transform.js';
import { openCacheEntry } from './code-cache.js';
import { project } from './node-resolver.js';
import { asBuildError, stripOptions } from './strip-types.js';

type ModuleFormat = 'module' | 'commonjs';

/** A file that has been through the build step, and is ready for esbuild. */
export interface PreparedFile {
  path: string;
  text: string;
  format: ModuleFormat;
  options: TransformOptions;
}

/** What the main thread must learn about a file that was loaded, or that failed to load. */
export interface LoadReport {
  warnings: Diagnostic[];
  /** Files that Node does not know that the program depends on, and that no earlier report named. */
  watchFiles: string[];
}

const reportedFiles = new Set<string>();

function takeNewWatchFiles(): string[] {
  const files = project.watchFiles.filter((file) => !reportedFiles.has(file));
  for (const file of files) reportedFiles.add(file);
  return files;
}

/** The extension decides, then the package's `type`. Otherwise a file is a module, unless it uses what only CommonJS has. */
function detectFormat(path: string, text: string): ModuleFormat {
  if (/\.m[jt]s$/.test(path)) return 'module';
  if (/\.c[jt]s$/.test(path)) return 'commonjs';
  const type = project.configFiles.findManifest(path)?.type;
  if (type === 'module' || type === 'commonjs') return type;
  const usesCommonJs =
    /(?<![\w.])(?:require\s*\(|require\.main|module\.exports|__dirname|__filename)|^export\s*=/m.test(text);
  return usesCommonJs && !/\bimport\.meta\b|^await\b/m.test(text) ? 'commonjs' : 'module';
}

function esbuildOptions(path: string, format: ModuleFormat): TransformOptions {
  return {
    ...stripOptions(project, path),
    sourcefile: pathToFileURL(path).href,
    format: format === 'module' ? 'esm' : 'cjs',
    platform: 'node',
    target: `node${process.versions.node}`,
    sourcemap: 'inline',
  };
}

/** Runs the build step on a file. The result is `undefined` for JavaScript that Node can run as it is. */
export function prepareFile(
  path: string,
  report: (report: LoadReport) => void,
  forcedFormat?: ModuleFormat,
): PreparedFile | undefined {
  if (!isScript(path) || isInstalledJavaScript(path)) return undefined;
  let warnings: Diagnostic[] = [];
  try {
    const source = loadSource(path);
    const text = source.text.replace(/^\uFEFF/, '');
    const result = transformIn(project, text, path);
    if (!result && !isTypeScript(path) && !source.isUtf16) return undefined;
    warnings = result?.warnings ?? [];
    const format = forcedFormat ?? detectFormat(path, text);
    return { path, text: result ? withInlineMap(result) : text, format, options: esbuildOptions(path, format) };
  } finally {
    // After an error too, since the fix may be made in one of those files.
    report({ warnings, watchFiles: takeNewWatchFiles() });
  }
}

/** Compiles a prepared file to JavaScript. */
export function compileSync({ path, text, options }: PreparedFile): string {
  const entry = openCacheEntry(path, { text, options });
  try {
    return entry.code ?? entry.store(esbuild().transformSync(text, options).code);
  } catch (error) {
    throw asBuildError(error);
  }
}

/** Like `compileSync`, without the worker thread that esbuild starts in order to block. */
export async function compile({ path, text, options }: PreparedFile): Promise<string> {
  const entry = openCacheEntry(path, { text, options });
  try {
    return entry.code ?? entry.store((await esbuild().transform(text, options)).code);
  } catch (error) {
    throw asBuildError(error);
  }
}
