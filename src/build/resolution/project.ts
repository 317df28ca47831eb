// Resolves imports to files: relative paths, tsconfig's `paths`, a package.json's `imports`, and packages.
import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isInstalled, isTypeScript } from '../reading/file-kinds.js';
import { ConfigFiles, type CompilerOptions, type Manifest, type Tsconfig } from './config-files.js';
import { candidateFiles, findFile, findFirst, type Purpose } from './extensions.js';
import { findSourceOfOutput } from './output-files.js';
import { findExportTargets, findTargets, type ConditionTest } from './package-maps.js';
import { PackageTypes, splitSpecifier } from './packages.js';

export type { CompilerOptions };

/** What a tool was told to use in place of the nearest tsconfig: a file, or options that override it. */
export type TsconfigOverride = string | CompilerOptions | undefined;

/** One import that is being resolved. */
interface Request {
  specifier: string;
  importer: string;
  purpose: Purpose;
  hasCondition: ConditionTest;
}

/** Whether an import starts with `./` or `../`. */
export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

const isPath = (specifier: string): boolean => isRelative(specifier) || /^(?:\/|[a-z]:[\\/])/i.test(specifier);

/** The package.json that governs a file. */
export const manifestOf = (path: string): Manifest | undefined => new ConfigFiles().findManifest(path);

/** Resolves imports as TypeScript does. It reads each config file once, so make a new one when files may have changed. */
export class Project {
  readonly configFiles = new ConfigFiles();
  /** The source files that were read for their types. */
  readonly typeFiles = new Set<string>();
  /** The paths that were tried in vain for types. Creating one of them may fix an error. */
  readonly missingFiles = new Set<string>();
  readonly #override: TsconfigOverride;

  constructor(override?: TsconfigOverride) {
    this.#override = override;
  }

  /** Every file that results so far depend on, for a watch mode. */
  get watchFiles(): string[] {
    return [...this.typeFiles, ...this.configFiles.paths];
  }

  #tsconfigOf(file: string): Tsconfig | undefined {
    return this.configFiles.findTsconfig(file, typeof this.#override === 'string' ? this.#override : undefined);
  }

  /** The options that a file is compiled with. */
  optionsOf(file: string): CompilerOptions {
    const overrides = typeof this.#override === 'object' ? this.#override : {};
    return { ...this.#tsconfigOf(file)?.config.compilerOptions, ...overrides };
  }

  /** The project's own file that an import names, or `undefined` for a package or a built-in module. */
  resolve(specifier: string, importer: string, wantsTypes = false): string | undefined {
    if (!wantsTypes) return this.resolveCode(specifier, importer, ['node', 'import']);
    const { hasCondition } = this.#packageTypes(importer);
    // An entry of `imports` may have only the conditions that Node uses, whatever TypeScript is told.
    const path =
      this.#resolveOwnFile({ specifier, importer, purpose: 'types', hasCondition }) ??
      (specifier.startsWith('#') ? this.resolve(specifier, importer) : undefined);
    if (!path && isRelative(specifier)) {
      for (const each of candidateFiles(resolve(dirname(importer), specifier), 'typescript'))
        this.missingFiles.add(each);
    }
    return path;
  }

  /** The project's own file to run for an import, under Node's conditions and tsconfig's `customConditions`. */
  resolveCode(specifier: string, importer: string, conditions: readonly string[]): string | undefined {
    const hasCondition = (condition: string): boolean =>
      conditions.includes(condition) || !!this.optionsOf(importer).customConditions?.includes(condition);
    return this.#resolveOwnFile({ specifier, importer, purpose: 'code', hasCondition });
  }

  /** Whether the package's `imports` have any target for a specifier under these conditions. */
  hasImportTarget(specifier: string, importer: string, conditions: readonly string[]): boolean {
    const { imports } = this.configFiles.findManifest(importer) ?? {};
    return findTargets(imports, specifier, (condition) => conditions.includes(condition)).length > 0;
  }

  /** The file with the types of a package. It is `undefined` if the package has none, or they cannot be found. */
  resolvePackageTypes(specifier: string, importer: string): string | undefined {
    if (isBuiltin(specifier) || isPath(specifier)) return undefined;
    const packageTypes = this.#packageTypes(importer);
    const { hasCondition } = packageTypes;
    try {
      // Both `paths` and `imports` may lead into a package.
      const path =
        this.#findFile({ specifier, importer, purpose: 'typescript', hasCondition }) ??
        findFirst(this.#packagesNamedBy(specifier, importer, hasCondition), (each) => packageTypes.find(each));
      return path && realpathSync(path);
    } catch {
      // A package with a broken package.json or tsconfig.json must not stop a build that needs none of its types.
      return undefined;
    }
  }

  #packagesNamedBy(specifier: string, importer: string, hasCondition: ConditionTest): string[] {
    if (!specifier.startsWith('#')) return [specifier];
    const targets = findTargets(this.configFiles.findManifest(importer)?.imports, specifier, hasCondition);
    return targets.filter((target) => !isPath(target) && !isBuiltin(target));
  }

  #packageTypes(importer: string): PackageTypes {
    return new PackageTypes(this.configFiles, importer, this.optionsOf(importer));
  }

  #resolveOwnFile(request: Request): string | undefined {
    const { specifier, importer } = request;
    // Node never looks for a file for `events`, and TypeScript prefers the module that @types/node declares.
    const found = isBuiltin(specifier) ? undefined : this.#findFile(request);
    if (!found) return undefined;
    const path = realpathSync(found);
    return isRelative(specifier) || !isInstalled(path) || isInstalled(importer) ? path : undefined;
  }

  #findFile(request: Request): string | undefined {
    const { specifier, importer, purpose } = request;
    if (isPath(specifier)) {
      const path = resolve(dirname(importer), specifier);
      // `.`, `..` and `./lib/` name a directory, even if there is a `lib.ts` beside it.
      const isDirectory = /(?:^|\/)\.{0,2}$/.test(specifier);
      return isDirectory ? this.#findInDirectory(path, purpose) : this.#findAtPath(path, purpose);
    }
    const aliased = this.#tsconfigOf(importer)?.matchPaths(specifier) ?? [];
    return findFirst(aliased, (path) => this.#findAtPath(resolve(path), purpose)) ?? this.#findInOwnPackage(request);
  }

  #findAtPath(path: string, purpose: Purpose): string | undefined {
    return findFile(path, purpose) ?? this.#findInDirectory(path, purpose);
  }

  #findInDirectory(directory: string, purpose: Purpose): string | undefined {
    const { typings, types, main } = this.configFiles.readManifest(directory) ?? {};
    const entries = [...(purpose === 'code' ? [] : [typings, types]), main, 'index'];
    return findFirst(entries, (entry) =>
      typeof entry === 'string' ? findFile(join(directory, entry), purpose) : undefined,
    );
  }

  /** Follows `#name` through `imports`, and the package's own name through `exports`. */
  #findInOwnPackage({ specifier, importer, purpose, hasCondition }: Request): string | undefined {
    const manifest = this.configFiles.findManifest(importer);
    const { name, subpath } = splitSpecifier(specifier);
    if (!manifest || (!specifier.startsWith('#') && name !== manifest.name)) return undefined;
    const targets = specifier.startsWith('#')
      ? findTargets(manifest.imports, specifier, hasCondition)
      : findExportTargets(manifest.exports, subpath, hasCondition);
    const tsconfig = this.#tsconfigOf(importer);
    // Node takes the first target even if it is a package or is missing, and TypeScript the first that it finds.
    const found = findFirst(purpose === 'code' ? targets.slice(0, 1) : targets, (target) => {
      if (!target.startsWith('./')) return undefined;
      const path = join(manifest.directory, target);
      return (tsconfig && findSourceOfOutput(path, tsconfig, importer)) ?? this.#findAtPath(path, purpose);
    });
    // Compiled code that is imported by the package's name is left to the host, like any other package.
    const isCompiledExport = purpose === 'code' && name === manifest.name && !isTypeScript(found ?? '');
    return isCompiledExport ? undefined : found;
  }
}
