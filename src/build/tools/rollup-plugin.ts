import { readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { BuildError } from '../build-error.js';
import { esbuild } from '../peers.js';
import { isInstalledJavaScript, isScript, isTypeScript } from '../reading/file-kinds.js';
import { Project } from '../resolution/project.js';
import { transformIn, withInlineMap, type Transformed } from '../transform.js';
import { asBuildError, stripOptions } from './strip-types.js';

/** What the hooks use of their `this`. */
interface Context {
  meta?: object;
  addWatchFile(path: string): void;
}

type Output = { code: string; map: string } | null;

/** A plugin for rollup, rolldown, tsdown, vite and vitest. */
export interface RollupPlugin {
  name: string;
  enforce: 'pre';
}

/** Plugins that compile the file on disk, whatever an earlier one made of it. */
const READS_DISK = /^typescript$/;
const STRIPS_TYPES = /typescript|^rpt2$|^ts$|esbuild|swc|babel|sucrase|oxc/i;

/** The file that an id names; none for a module that a plugin made up, or that is asked for as text or a URL. */
function fileOf(id: string): string | undefined {
  const [path = '', query = ''] = id.split(/\?(?=[^\\/]*$)/);
  const isCode = !id.includes('\0') && isScript(path) && !/\b(?:raw|url)\b/.test(query);
  return isCode && !isInstalledJavaScript(path) ? resolve(path) : undefined;
}

function transformWatching(context: Context, project: Project, text: string, path: string): Transformed | undefined {
  try {
    const result = transformIn(project, text, path);
    result?.dependencies.forEach((dependency) => context.addWatchFile(dependency));
    return result;
  } catch (error) {
    if (error instanceof BuildError) error.dependencies.forEach((dependency) => context.addWatchFile(dependency));
    throw error;
  }
}

async function stripped(project: Project, text: string, path: string): Promise<Output> {
  try {
    const { code, map } = await esbuild().transform(text, { ...stripOptions(project, path), sourcemap: true });
    return { code, map };
  } catch (error) {
    throw asBuildError(error);
  }
}

/**
 * The build step as a plugin for rollup, rolldown, tsdown, vite and vitest. Under rollup with no other plugin for
 * TypeScript, it also strips types and finds the `.ts` file for a `.js` import.
 */
export function rollupPlugin(): RollupPlugin {
  let isVite = false;
  let resolves = false;
  let stripsTypes = false;
  let loadsFirst = false;
  const loaded = new Set<string>();
  const plugin = {
    name: 'argclass',
    enforce: 'pre' as const,
    configResolved: (): void => void (isVite = true),
    buildStart(this: Context, options?: { plugins?: { name?: string }[] }): void {
      const names = options?.plugins?.map(({ name }) => name ?? '') ?? [];
      const knowsTypes = isVite || 'rolldownVersion' in (this.meta ?? {});
      stripsTypes = !knowsTypes && !names.some((name) => STRIPS_TYPES.test(name));
      loadsFirst = !knowsTypes && names.some((name) => READS_DISK.test(name));
      resolves = !knowsTypes;
    },
    resolveId: {
      order: 'post',
      handler(specifier: string, importer: string | undefined): string | null {
        const isOurs = resolves && importer && isAbsolute(importer) && isTypeScript(importer);
        return (isOurs && new Project().resolve(specifier, importer)) || null;
      },
    },
    load: {
      order: 'pre',
      handler(this: Context, id: string): Promise<Output> | null {
        const path = loadsFirst && isTypeScript(id) && isAbsolute(id) && fileOf(id);
        loaded.delete(id);
        if (!path) return null;
        const project = new Project();
        const result = transformWatching(this, project, readFileSync(path, 'utf8'), path);
        if (!result) return null;
        loaded.add(id);
        this.addWatchFile(path);
        return stripped(project, withInlineMap(result), path);
      },
    },
    transform: {
      order: 'pre',
      handler(this: Context, text: string, id: string): Promise<Output> | Output {
        const path = !loaded.has(id) && fileOf(id);
        if (!path) return null;
        const project = new Project();
        const result = transformWatching(this, project, text, path);
        if (stripsTypes && isTypeScript(path)) return stripped(project, result ? withInlineMap(result) : text, path);
        return result ? { code: result.code, map: result.map.toString() } : null;
      },
    },
  };
  return plugin;
}
