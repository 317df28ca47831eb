import { isAbsolute, resolve } from 'node:path';
import { formatDiagnostic } from '../build-error.js';
import { esbuild } from '../peers.js';
import { isInstalledJavaScript, isScript, isTypeScript } from '../reading/file-kinds.js';
import { loadSource } from '../reading/source.js';
import { isFile } from '../resolution/file-system.js';
import { Project } from '../resolution/project.js';
import { transformIn, withInlineMap, type Transformed } from '../transform.js';
import { asBuildError, stripOptions } from './strip-types.js';

/** A plugin for rollup, rolldown, tsdown, vite and vitest. */
export interface RollupPlugin {
  name: string;
  enforce: 'pre';
}

/** What the hooks use of their `this`. */
interface PluginContext {
  meta?: object;
  addWatchFile(path: string): void;
  warn(message: string): void;
}

/** What vitest gives a plugin for its cache on disk. A generator that returns `false` keeps a file out of it. */
interface VitestContext {
  experimental_defineCacheKeyGenerator?(generate: (file: { sourceCode: string }) => false | undefined): void;
  defineCacheKeyGenerator?: VitestContext['experimental_defineCacheKeyGenerator'];
}

/** What the plugin must do beside the build step, which depends on the host and its other plugins. */
interface Duties {
  resolvesImports: boolean;
  stripsTypes: boolean;
  /** `@rollup/plugin-typescript` compiles the file on disk, so the step must load the file before it does. */
  loadsFirst: boolean;
}

/** What rollup's cache keeps about a module, to tell whether its code is still right. */
interface ModuleMeta {
  argclass?: { readsOtherFiles: boolean; compilerOptions: string | undefined };
}

type Output = { code: string; map?: string };

const NO_DUTIES: Duties = { resolvesImports: false, stripsTypes: false, loadsFirst: false };
const TYPE_STRIPPING_PLUGIN = /typescript|^rpt2$|^ts$|esbuild|swc|babel|sucrase|oxc/i;

/** The step reads other files for a file that imports argclass, and for a subclass that may inherit options. */
const mayReadOtherFiles = (text: string): boolean => /argclass|\bextends\b/.test(text);
const compilerOptionsOf = (project: Project, path: string): string => JSON.stringify(project.optionsOf(path));

/** The file that a module id names. There is none for a virtual module, or one that is imported as text or a URL. */
function pathOfId(id: string): string | undefined {
  const [path = '', query = ''] = id.split(/\?(?=[^\\/]*$)/);
  const isCode = !id.includes('\0') && isScript(path) && !/\b(?:raw|url)\b/.test(query);
  return isCode && !isInstalledJavaScript(path) ? resolve(path) : undefined;
}

function dutiesUnderRollup(plugins: readonly { name?: string }[]): Duties {
  return {
    resolvesImports: true,
    stripsTypes: !plugins.some(({ name = '' }) => TYPE_STRIPPING_PLUGIN.test(name)),
    loadsFirst: plugins.some(({ name }) => name === 'typescript'),
  };
}

/** Gives `work` a fresh project, and has the host watch all that it reads, even if it fails. */
function withProject<Result>(context: PluginContext, work: (project: Project) => Result): Result {
  const project = new Project();
  try {
    return work(project);
  } catch (error) {
    // Not after a success, where vite would take a missing file for a broken import.
    for (const path of project.missingFiles) context.addWatchFile(path);
    throw error;
  } finally {
    for (const path of project.watchFiles) context.addWatchFile(path);
  }
}

function runBuildStep(context: PluginContext, project: Project, text: string, path: string): Transformed | undefined {
  const result = transformIn(project, text, path);
  for (const warning of result?.warnings ?? []) context.warn(formatDiagnostic(warning));
  return result;
}

function stripTypes(project: Project, text: string, path: string): Promise<Output> {
  const compiled = esbuild().transform(text, { ...stripOptions(project, path), sourcemap: true });
  return compiled.then(
    ({ code, map }) => ({ code, map }),
    (error: unknown) => Promise.reject(asBuildError(error) as Error),
  );
}

/** Whether rollup's cached code for a module may be out of date, although the module's own text is unchanged. */
function isStale({ id, meta: { argclass: cached } }: { id: string; meta: ModuleMeta }): true | null {
  if (cached?.readsOtherFiles) return true;
  const options = cached?.compilerOptions;
  // `false` would keep rollup from asking the other plugins.
  return options && options !== compilerOptionsOf(new Project(), pathOfId(id) as string) ? true : null;
}

function configureVitest(vitest: VitestContext): void {
  const define = vitest.defineCacheKeyGenerator ?? vitest.experimental_defineCacheKeyGenerator;
  define?.(({ sourceCode }) => (mayReadOtherFiles(sourceCode) ? false : undefined));
}

/**
 * The build step as a plugin for rollup, rolldown, tsdown, vite and vitest. Under rollup with no other plugin for
 * TypeScript, it also strips types and finds the `.ts` file for a `.js` import.
 */
export function rollupPlugin(): RollupPlugin {
  let isVite = false;
  let duties = NO_DUTIES;
  /** The modules that `load` has compiled already. */
  const compiledIds = new Set<string>();

  function buildStart(this: PluginContext, options?: { plugins?: { name?: string }[] }): void {
    const hostReadsTypeScript = isVite || 'rolldownVersion' in (this.meta ?? {});
    duties = hostReadsTypeScript ? NO_DUTIES : dutiesUnderRollup(options?.plugins ?? []);
  }

  function resolveId(specifier: string, importer: string | undefined): string | null {
    if (!duties.resolvesImports || !importer || !isAbsolute(importer) || !isTypeScript(importer)) return null;
    return new Project().resolve(specifier, importer) ?? null;
  }

  function load(this: PluginContext, id: string): Promise<Output> | Output | null {
    compiledIds.delete(id);
    const path = isAbsolute(id) && pathOfId(id);
    if (!path || !isFile(path)) return null;
    const loadsFirst = duties.loadsFirst && isTypeScript(id);
    // The host watches a file by itself only if it also loads it.
    if (!isVite) this.addWatchFile(path);
    const { text, isUtf16 } = loadSource(path);
    if (!loadsFirst) return isUtf16 ? { code: text } : null;
    return withProject(this, (project) => {
      const result = runBuildStep(this, project, text, path);
      if (!result) return null;
      compiledIds.add(id);
      return stripTypes(project, withInlineMap(result), path);
    });
  }

  function transform(this: PluginContext, text: string, id: string): Promise<object> | object | null {
    const path = !compiledIds.has(id) && pathOfId(id);
    if (!path) return null;
    return withProject(this, (project) => {
      const result = runBuildStep(this, project, text, path);
      const strips = duties.stripsTypes && isTypeScript(path);
      const compilerOptions = strips ? compilerOptionsOf(project, path) : undefined;
      const readsOtherFiles = !!result || project.typeFiles.size > 0 || project.missingFiles.size > 0;
      const meta: ModuleMeta = { argclass: { readsOtherFiles, compilerOptions } };
      if (strips)
        return stripTypes(project, result ? withInlineMap(result) : text, path).then((output) => ({ ...output, meta }));
      if (result) return { code: result.code, map: result.map.toString(), meta };
      return readsOtherFiles ? { meta } : null;
    });
  }

  const plugin = {
    name: 'argclass',
    enforce: 'pre' as const,
    configResolved(): void {
      isVite = true;
    },
    configureVitest,
    buildStart,
    resolveId: { order: 'post', handler: resolveId },
    load: { order: 'pre', handler: load },
    transform: { order: 'pre', handler: transform },
    shouldTransformCachedModule: isStale,
  };
  return plugin;
}
