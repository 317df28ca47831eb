// Decides which imports go into the bundle, and which stay imports of installed packages.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { isTypeScript } from '../reading/file-kinds.js';
import { manifestOf, Project } from '../resolution/project.js';

/** Maps the path of each bundled file to the specifiers in it that stay imports. */
export type ExternalImports = Map<string, Set<string>>;

/** Marks this plugin's own calls of `build.resolve`, which pass through it again. */
const LOOKUP = 'lookup';

/**
 * The file to bundle for a package that the built program could not import. Either the package exports TypeScript, or
 * only the importer can see it, as pnpm installs the dependencies of a workspace package.
 */
async function findUnimportable(build: PluginBuild, args: OnResolveArgs, entry: string): Promise<string | undefined> {
  const lookUp = async (resolveDir: string): Promise<string> =>
    (await build.resolve(args.path, { kind: args.kind, resolveDir, pluginData: LOOKUP })).path;
  const path = await lookUp(args.resolveDir);
  if (!path) return undefined;
  return isTypeScript(path) || path !== (await lookUp(dirname(entry))) ? path : undefined;
}

/** Bundles the project's own files and argclass. Other packages stay imports, and are recorded in `externals`. */
export function externalPackages(entry: string, externals: ExternalImports): Plugin {
  const setup = (build: PluginBuild): void => {
    let project: Project;
    build.onStart(() => {
      project = new Project();
      externals.clear();
    });
    build.onResolve({ filter: /^[^.]/, namespace: 'file' }, async (args): Promise<OnResolveResult | undefined> => {
      const { path: specifier, importer, kind, pluginData } = args;
      if (pluginData === LOOKUP || kind === 'entry-point' || /^argclass(?:\/|$)/.test(specifier)) return undefined;
      const isSubpathImport = specifier.startsWith('#');
      if (isSubpathImport && manifestOf(importer)?.name === 'argclass') return undefined;
      const ownFile = project.resolve(specifier, importer);
      if (ownFile) return { path: ownFile };
      if (isSubpathImport) return undefined;
      const path = isBuiltin(specifier) ? undefined : await findUnimportable(build, args, entry);
      if (path) return { path };
      externals.set(importer, (externals.get(importer) ?? new Set<string>()).add(specifier));
      return { external: true };
    });
  };
  return { name: 'external-packages', setup };
}
