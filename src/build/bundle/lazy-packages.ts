// Keeps a package that only a lazy subcommand imports from loading at start-up.
//
// In one file, every `import` statement runs at the start. So `import('./deploy.js')` is redirected to a generated
// module that first loads the packages of deploy.js with `import()`, and deploy.js reads them through generated
// proxies. Top-level `await` would be simpler, but esbuild's output can deadlock on it when files import each other.
import { relative } from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { isHoisted, type ImportGraph } from './import-graph.js';

const NAMESPACE = 'argclass-lazy';
const literal = JSON.stringify;
const importKey = (importer: string, specifier: string, kind: string): string => literal([importer, specifier, kind]);

/** A module that exports `then` is awaited by `import()`, which therefore gives the namespace of `file`. */
const loaderModule = (file: string, packages: string[]): string => `
  import { loaded } from 'loaded';
  async function load() {
    ${packages.map((name) => `loaded[${literal(name)}] = await import(${literal(name)});`).join('\n')}
    return import(${literal(`bundled ${file}`)});
  }
  export const then = (resolve, reject) => load().then(resolve, reject);`;

/** esbuild looks up the names that come from CommonJS at each use, so the package's exports stay live. */
const proxyModules = (name: string): [string, string][] => [
  [
    `proxy ${name}`,
    `import { loaded } from 'loaded';
    export * from ${literal(`exports ${name}`)};
    export default loaded[${literal(name)}].default;`,
  ],
  [`exports ${name}`, `module.exports = require('loaded').loaded[${literal(name)}];`],
];

function packagesImportedBy(graph: ImportGraph, file: string): Set<string> {
  const imports = graph.staticImportsFrom(file).filter(isHoisted);
  return new Set(imports.map(({ specifier }) => specifier));
}

/** The packages that are imported by `import` statements, but by none that the entry reaches without `import()`. */
function findLazyPackages(graph: ImportGraph, entry: string): Set<string> {
  const packages = new Set(graph.all.filter(isHoisted).map(({ specifier }) => specifier));
  for (const name of packagesImportedBy(graph, entry)) packages.delete(name);
  for (const { specifier, hasAttributes } of graph.all) if (hasAttributes) packages.delete(specifier);
  return packages;
}

/** Makes the plugin for a second build, from the graph of the first. Gives `undefined` if no package can wait. */
export function lazyPackages(graph: ImportGraph, entry: string): Plugin | undefined {
  const packages = findLazyPackages(graph, entry);
  if (!packages.size || graph.hasPatterns) return undefined;

  const modules = new Map([['loaded', 'export const loaded = {};'], ...[...packages].flatMap(proxyModules)]);
  /** Maps an import to the generated module that replaces it. */
  const redirects = new Map<string, string>();
  for (const each of graph.all) {
    const { importer, specifier, kind, file } = each;
    const key = importKey(importer, specifier, kind);
    if (isHoisted(each) && packages.has(specifier)) redirects.set(key, `proxy ${specifier}`);
    if (kind !== 'dynamic-import' || !file) continue;
    const needed = [...packagesImportedBy(graph, file)].filter((name) => packages.has(name));
    if (!needed.length) continue;
    const id = `loader ${relative('', file)}`;
    modules.set(id, loaderModule(file, needed));
    redirects.set(key, id);
  }

  function resolveFromFile({ importer, path, kind }: OnResolveArgs): OnResolveResult | undefined {
    const id = redirects.get(importKey(importer, path, kind));
    return id ? { path: id, namespace: NAMESPACE } : undefined;
  }

  function resolveFromGenerated({ path, kind }: OnResolveArgs): OnResolveResult {
    if (kind !== 'dynamic-import') return { path, namespace: NAMESPACE };
    return packages.has(path) ? { external: true } : { path: path.slice('bundled '.length) };
  }

  const setup = (build: PluginBuild): void => {
    build.onResolve({ filter: /./, namespace: 'file' }, resolveFromFile);
    build.onResolve({ filter: /./, namespace: NAMESPACE }, resolveFromGenerated);
    build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({ contents: modules.get(path) as string }));
  };
  return { name: 'lazy-packages', setup };
}
