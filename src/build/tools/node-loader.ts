// What running TypeScript under Node takes, whichever of its hooks ask.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TransformOptions } from 'esbuild';
import { esbuild } from '../peers.js';
import { isInstalledJavaScript, isScript, isTypeScript } from '../reading/file-kinds.js';
import { manifestOf, Project } from '../resolution/project.js';
import { transformIn, withInlineMap } from '../transform.js';
import { slotOf } from './code-cache.js';
import { asBuildError, stripOptions } from './strip-types.js';

/** How Node is to run a file. */
type Format = 'module' | 'commonjs';

/** A file on its way through esbuild. */
export interface Job {
  path: string;
  text: string;
  format: Format;
  options: TransformOptions;
}

const project = new Project();

/** The source file that an import from one of the project's own files names, where Node would not find it. */
export function resolveSource(specifier: string, importer: string | undefined): string | undefined {
  if (!importer || !isScript(importer) || specifier.startsWith('node:')) return undefined;
  if (isInstalledJavaScript(importer)) return undefined;
  const path = project.resolve(specifier, importer);
  if (!path || isTypeScript(importer)) return path;
  // JavaScript means the file that it names, if there is one.
  return isTypeScript(path) && !existsSync(resolve(importer, '..', specifier)) ? path : undefined;
}

/** As `resolveSource`, from URL to URL. */
export function resolveUrl(specifier: string, parentUrl: string | undefined): string | undefined {
  if (!parentUrl?.startsWith('file:')) return undefined;
  const [, name = specifier, query = ''] = /^(.+?)(\?.*)$/.exec(specifier) ?? [];
  const path = resolveSource(name.startsWith('file:') ? fileURLToPath(name) : name, fileURLToPath(parentUrl));
  return path && pathToFileURL(path).href + query;
}

/** TypeScript lets JSON be imported without saying so, and Node does not. */
export const attributesOf = (url: string): { importAttributes?: { type: string } } =>
  /\.json$/.test(url) ? { importAttributes: { type: 'json' } } : {};

/** By its name, else its package's `type`; else it is a module, unless it uses what only CommonJS has. */
function formatOf(path: string, text: string): Format {
  const letter = /\.([cm])[jt]s$/.exec(path)?.[1];
  const type = letter ? (letter === 'm' ? 'module' : 'commonjs') : manifestOf(path)?.type;
  if (type === 'module' || type === 'commonjs') return type;
  const usesCommonJs =
    /(?<![\w.])(?:require\s*\(|require\.main|module\.exports|__dirname|__filename)|^export\s*=/m.test(text);
  return usesCommonJs && !/\bimport\.meta\b|^await\b/m.test(text) ? 'commonjs' : 'module';
}

/** The work that a file needs; none for JavaScript without decorators from argclass. */
export function jobFor(path: string, forced?: Format): Job | undefined {
  if (!isScript(path) || isInstalledJavaScript(path)) return undefined;
  const written = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  const result = transformIn(project, written, path);
  if (!result && !isTypeScript(path)) return undefined;
  const format = forced ?? formatOf(path, written);
  const options: TransformOptions = {
    ...stripOptions(project, path),
    sourcefile: pathToFileURL(path).href,
    format: format === 'module' ? 'esm' : 'cjs',
    platform: 'node',
    target: `node${process.versions.node}`,
    sourcemap: 'inline',
  };
  return { path, text: result ? withInlineMap(result) : written, format, options };
}

/** A job's JavaScript. */
export function compileSync({ path, text, options }: Job): string {
  const slot = slotOf(path, { text, options });
  try {
    return slot.code ?? slot.keep(esbuild().transformSync(text, options).code);
  } catch (error) {
    throw asBuildError(error);
  }
}

/** The same, without the thread that esbuild starts in order to wait. */
export async function compile({ path, text, options }: Job): Promise<string> {
  const slot = slotOf(path, { text, options });
  try {
    return slot.code ?? slot.keep((await esbuild().transform(text, options)).code);
  } catch (error) {
    throw asBuildError(error);
  }
}
