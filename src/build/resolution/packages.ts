// Finds the types of an installed or linked package, as TypeScript does.
import { existsSync, realpathSync } from 'node:fs';
import Module from 'node:module';
import { basename, join, posix, resolve } from 'node:path';
import { isInstalled } from '../reading/file-kinds.js';
import type { CompilerOptions, ConfigFiles, Manifest } from './config-files.js';
import { findFile, findFirst, type Purpose } from './extensions.js';
import { ancestorsOf } from './file-system.js';
import { findSourceOfOutput } from './output-files.js';
import { findExportTargets, findVersionedPaths, satisfiesRange } from './package-maps.js';

/** What Yarn adds to `node:module` under Plug'n'Play. */
interface PlugAndPlay {
  findPnpApi?(path: string): { resolveToUnqualified(request: string, issuer: string): string | null } | null;
}

/** The version for `typesVersions` in a project that has no TypeScript installed. */
const DEFAULT_TYPESCRIPT_VERSION = '6.0.0';

/** Splits `@scope/name/colors` into the package's name and the subpath `./colors`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [name = ''] = /^(?:@[^/]*\/)?[^/]*/.exec(specifier) ?? [];
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** The directories where one of these packages is installed for a file, nearest first. */
function findPackageDirectories(names: string[], importer: string): string[] {
  const yarn = (Module as PlugAndPlay).findPnpApi?.(importer);
  if (!yarn) {
    return ancestorsOf(importer)
      .filter((directory) => basename(directory) !== 'node_modules')
      .flatMap((directory) => names.map((name) => join(directory, 'node_modules', name)))
      .filter((directory) => existsSync(directory))
      .map((directory) => realpathSync(directory));
  }
  return names.flatMap((name) => {
    try {
      return resolve(yarn.resolveToUnqualified(`${name}/`, importer) as string);
    } catch {
      // Yarn throws for a package that is not a dependency.
      return [];
    }
  });
}

/** Looks up the types of packages for one importing file. */
export class PackageTypes {
  constructor(
    private readonly configFiles: ConfigFiles,
    private readonly importer: string,
    private readonly options: CompilerOptions,
  ) {}

  /** The version of TypeScript that the project uses. */
  readonly #getVersion = (): string => {
    const [directory] = findPackageDirectories(['typescript'], this.importer);
    return (directory && this.configFiles.readManifest(directory)?.version) || DEFAULT_TYPESCRIPT_VERSION;
  };

  /** Whether TypeScript takes a condition of `exports` or `imports`. */
  readonly hasCondition = (condition: string): boolean => {
    if (condition.startsWith('types@')) return satisfiesRange(this.#getVersion(), condition.slice('types@'.length));
    if (condition === 'node') return this.options.moduleResolution?.toLowerCase() !== 'bundler';
    if (condition === 'require' || condition === 'import')
      return this.#compilesToRequire() === (condition === 'require');
    return condition === 'types' || !!this.options.customConditions?.includes(condition);
  };

  #compilesToRequire(): boolean {
    const letter = /\.([cm])[jt]s$/.exec(this.importer)?.[1];
    if (letter) return letter === 'c';
    const module = this.options.module?.toLowerCase() ?? '';
    if (module.startsWith('node') || isInstalled(this.importer))
      return this.configFiles.findManifest(this.importer)?.type !== 'module';
    return module === 'commonjs';
  }

  /** The file with the types for an import of a package. */
  find(specifier: string): string | undefined {
    const { name, subpath } = splitSpecifier(specifier);
    const typesName = `@types/${name.replace(/^@([^/]*)\//, '$1__')}`;
    const directories = findPackageDirectories([name, typesName], this.importer);
    const manifests = directories.map((directory) => this.configFiles.readManifest(directory) ?? { directory });
    const linked = manifests.filter(({ directory }) => !isInstalled(directory));
    return (
      findFirst(manifests, (manifest) => this.#findInPackage(manifest, subpath, 'typescript')) ??
      findFirst(linked, (manifest) => this.#findUnbuiltSource(manifest, subpath)) ??
      findFirst(linked, (manifest) => this.#findInPackage(manifest, subpath, 'types'))
    );
  }

  #findInPackage(manifest: Manifest, subpath: string, purpose: Purpose): string | undefined {
    return findFirst(this.#candidatePaths(manifest, subpath), (path) => findFile(path, purpose));
  }

  /** A workspace package that has not been built yet has only the sources of the files that it exports. */
  #findUnbuiltSource(manifest: Manifest, subpath: string): string | undefined {
    const tsconfig = this.configFiles.findTsconfig(join(manifest.directory, 'package.json'));
    const paths = this.#candidatePaths(manifest, subpath);
    return tsconfig && findFirst(paths, (path) => findSourceOfOutput(path, tsconfig, this.importer));
  }

  /** The paths that a subpath of a package may stand for, in order, before extensions are tried. */
  #candidatePaths(manifest: Manifest, subpath: string): string[] {
    const { directory, exports, typesVersions } = manifest;
    const { moduleResolution, resolvePackageJsonExports } = this.options;
    const ignoresExports = resolvePackageJsonExports === false || /^node(?:10)?$/i.test(moduleResolution ?? '');
    if (exports && !ignoresExports)
      return findExportTargets(exports, subpath, this.hasCondition).map((target) => join(directory, target));
    if (subpath === '.') return this.#entryPaths(manifest);
    return [...findVersionedPaths(typesVersions, subpath.slice(2), this.#getVersion), subpath]
      .map((path) => join(directory, path))
      .flatMap((path) => [path, ...this.#entryPaths(this.configFiles.readManifest(path) ?? { directory: path })]);
  }

  /** The paths that a directory may stand for. */
  #entryPaths({ directory, typings, types, main, typesVersions }: Manifest): string[] {
    const entry = [typings, types, main].find((field): field is string => !!field && typeof field === 'string');
    const path = posix.normalize(entry ?? 'index');
    return [...findVersionedPaths(typesVersions, path, this.#getVersion), path, 'index'].flatMap((each) => [
      join(directory, each),
      join(directory, each, 'index'),
    ]);
  }
}
