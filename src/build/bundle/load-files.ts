// Loads each source file for the bundle: the build step runs first, and then the file's location is rewritten.
import { readFile } from 'node:fs/promises';
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import type { Diagnostic } from '../build-error.js';
import { isScript } from '../reading/file-kinds.js';
import { esbuildPlugin } from '../tools/esbuild-plugin.js';
import { loaderOf } from '../tools/strip-types.js';
import { isArgclassFile } from './embed-core.js';
import { keepFileLocation, type BuildPaths } from './file-location.js';

/** What was found in the files of one build. */
export interface LoadedFiles {
  /** Each file's text after the build step, by path. */
  texts: Map<string, string>;
  warnings: Diagnostic[];
}

type LoadHook = Parameters<PluginBuild['onLoad']>[1];

/** The plugin that loads the files, and records them in `loaded`. */
export function loadFiles(paths: BuildPaths, loaded: LoadedFiles): Plugin {
  async function load(args: OnLoadArgs, buildStep: LoadHook): Promise<OnLoadResult | null | undefined> {
    const { path } = args;
    if (isArgclassFile(path)) return undefined;
    const result = await buildStep(args);
    if (result?.errors?.length || !isScript(path)) return result;
    const before = (result?.contents as string | undefined) ?? (await readFile(path, 'utf8'));
    const { text, warnings } = keepFileLocation(path, before, paths);
    loaded.texts.set(path, before);
    loaded.warnings.push(...warnings);
    return text === before ? result : { loader: loaderOf(path), ...result, contents: text };
  }

  const setup = (build: PluginBuild): void => {
    build.onStart(() => {
      loaded.texts.clear();
      loaded.warnings.length = 0;
    });
    // esbuild takes a file from the first plugin that loads it, so the two steps have to share one hook.
    const onLoad: PluginBuild['onLoad'] = (options, hook) => build.onLoad(options, (args) => load(args, hook));
    esbuildPlugin().setup({ ...build, onLoad });
  };
  return { name: 'argclass', setup };
}
