// Resolves imports for `argclass/register`. Node resolves whatever is not one of the project's source files.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalledJavaScript, isScript, isTypeScript } from '../reading/file-kinds.js';
import { isRelative, Project } from '../resolution/project.js';

/** The part of a hook's context that resolution reads. Some versions of Node 22 give the conditions as a `Set`. */
interface ResolveContext {
  parentURL?: string | undefined;
  conditions: Iterable<string>;
}

/** One project serves the whole process, which loads each file only once. */
export const project = new Project();

/** The conditions that `require` uses. Node passes them to its hooks, but not to `Module._resolveFilename`. */
export function requireConditions(): string[] {
  const fromEnvironment = process.env.NODE_OPTIONS?.match(/(?:[^ "]|"(?:\\.|[^"\\])*")+/g) ?? [];
  const args = [...fromEnvironment.map((arg) => arg.replace(/\\(")|"/g, '$1')), ...process.execArgv];
  const custom = args.flatMap((arg, index) =>
    /^(?:-C|--conditions)$/.test(args[index - 1] ?? '') ? arg : (/^--conditions=(.*)/.exec(arg)?.[1] ?? []),
  );
  const addons = args.includes('--no-addons') ? [] : ['node-addons'];
  return ['node', 'require', ...addons, ...(process.features.require_module ? ['module-sync'] : []), ...custom];
}

/** The source file that an import names, where Node would find no file or a compiled one. */
export function resolveSource(
  specifier: string,
  importer: string | undefined,
  conditions: string[],
): string | undefined {
  if (!importer || !isScript(importer) || isInstalledJavaScript(importer)) return undefined;
  let path = project.resolveCode(specifier, importer, conditions);
  // An `import` statement that is compiled to `require` may name an entry of `imports` that has no `require` condition.
  if (!path && specifier.startsWith('#') && !project.hasImportTarget(specifier, importer, conditions))
    path = project.resolve(specifier, importer);
  if (!path || isTypeScript(importer)) return path;
  // JavaScript means the file that it names, if that exists.
  return isTypeScript(path) && !existsSync(resolve(importer, '..', specifier)) ? path : undefined;
}

/** The path that a relative import means as a URL, in which `%20` is a space and `#` starts a fragment. */
function decodeRelativeUrl(specifier: string, parentUrl: string): string | undefined {
  try {
    return isRelative(specifier) && /[%#]/.test(specifier) ? fileURLToPath(new URL(specifier, parentUrl)) : undefined;
  } catch {
    return undefined;
  }
}

/** Like `resolveSource`, from URL to URL. */
export function resolveSourceUrl(specifier: string, { parentURL, conditions }: ResolveContext): string | undefined {
  if (!parentURL?.startsWith('file:')) return undefined;
  const find = (name: string): string | undefined => resolveSource(name, fileURLToPath(parentURL), [...conditions]);
  const [, name = specifier, query = ''] = /^(.+?)(\?.*)$/.exec(specifier) ?? [];
  const path = find(name.startsWith('file:') ? fileURLToPath(name) : name);
  if (path) return pathToFileURL(path).href + query;
  const decoded = decodeRelativeUrl(name, parentURL);
  const decodedPath = decoded && find(decoded);
  return decodedPath && pathToFileURL(decodedPath).href + query + new URL(name, parentURL).hash;
}

/** TypeScript lets JSON be imported without `with { type: 'json' }`, and Node does not. */
export const importAttributesFor = (url: string): { importAttributes?: { type: string } } =>
  /\.json$/.test(url) ? { importAttributes: { type: 'json' } } : {};
