import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { BuildError, diagnosticAt, type Diagnostic } from './build-error.js';
import type { FileContext } from './classes/context.js';
import { decoratorsIn, findClasses, type ClassInfo } from './classes/decorators.js';
import { Emitter } from './classes/emit.js';
import { checkOverrides, undecoratedFields } from './classes/overrides.js';
import { planClass, type Plan } from './classes/plan-class.js';
import { checkForStrippedTypes } from './classes/stripped-types.js';
import { isInstalled, isScript, isTypeScript } from './reading/file-kinds.js';
import { Modules } from './reading/modules.js';
import { MAX_NESTING, NameResolver } from './reading/names.js';
import { createTypeReader } from './reading/types/create-reader.js';
import { Project } from './resolution/project.js';
import { isUnparsed, parseSource, redecodeSource, type Source } from './reading/source.js';

/** A source map of version 3. */
export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
  /** The map as JSON. */
  toString(): string;
  /** The map as a `data:` URL. */
  toUrl(): string;
}

/** A file after the build step. */
export interface Transformed {
  /** Still TypeScript, on the same lines, with no decorator from argclass. */
  code: string;
  map: SourceMap;
  /** The other files that were read. When one changes, transform this one again. */
  dependencies: string[];
  /** What the step could not be sure of. The code still works as it is; show these to the programmer. */
  warnings?: Diagnostic[];
}

/** Whether a text may have a decorator from argclass, or a class that inherits one. */
const mayHaveDecorators = (text: string): boolean =>
  /['"`]argclass\/derive['"`]/.test(text) || (/['"`]argclass['"`]/.test(text) && text.includes('@'));

/** The next tool reports syntax errors itself, but it must not get past one to a class that the step did not read. */
function checkSyntax(source: Source): void {
  if (isUnparsed(source) && /(?:from|require\()\s*['"]argclass\/derive['"]/.test(source.text))
    throw new BuildError(
      source.errors.map(({ message, labels }) => diagnosticAt(source, labels[0]?.start ?? 0, message)),
    );
}

/** Sorts diagnostics by position. A field with two decorators may have had the same one twice. */
function sortAndDeduplicate(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map(diagnostics.map((each) => [`${each.line} ${each.message}`, each]));
  return [...unique.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/** Whether a text may have a subclass that narrows an option. Such a file need not mention argclass at all. */
const mayHaveSubclass = (text: string, path: string): boolean =>
  isTypeScript(path) && !isInstalled(path) && /\bclass\b/.test(text) && /\bextends\b/.test(text);

function createFileContext(source: Source, project: Project, importsSources: boolean): FileContext {
  const modules = new Modules(source, project);
  return {
    reader: createTypeReader(new NameResolver(modules)),
    libraryReader: createTypeReader(new NameResolver(modules, true)),
    compilerOptions: project.optionsOf(source.path),
    errors: [],
    warnings: [],
    importsSources,
  };
}

/** Emits the plans. Throws if there were errors, and gives `undefined` if there is nothing to emit or to warn about. */
function finish(source: Source, plans: readonly Plan[], file: FileContext): Required<Transformed> | undefined {
  const dependencies = [...file.reader.names.modules.dependencies];
  if (file.errors.length) throw new BuildError(sortAndDeduplicate(file.errors), dependencies);
  if (!plans.length && !file.warnings.length) return undefined;
  const emitter = new Emitter(source, !!file.compilerOptions.experimentalDecorators);
  for (const plan of plans) emitter.emit(plan);
  const code = emitter.finish();
  const map = code.generateMap({ source: source.path, includeContent: true, hires: 'boundary' }) as SourceMap;
  return { code: code.toString(), map, dependencies, warnings: sortAndDeduplicate(file.warnings) };
}

/** Runs a check that only gives warnings. What it cannot read, or a missing oxc-parser, is then no reason to fail. */
function ignoringErrors<Result>(check: () => Result): Result | undefined {
  try {
    return check();
  } catch (error) {
    if (error instanceof BuildError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Checks a file that has no decorator from argclass, and leaves its code as it is. */
function checkSubclasses(project: Project, source: Source): Required<Transformed> | undefined {
  const subclasses = findClasses(source).filter((info) => undecoratedFields(info).length);
  if (!subclasses.length) return undefined;
  const file = createFileContext(source, project, false);
  for (const info of subclasses) checkOverrides(info, file);
  return finish(source, [], file);
}

function compileClasses(
  source: Source,
  classes: readonly ClassInfo[],
  file: FileContext,
): Required<Transformed> | undefined {
  try {
    const plans = classes.flatMap((info) => planClass(info, file) ?? []);
    for (const info of classes) ignoringErrors(() => checkOverrides(info, file));
    return finish(source, plans, file);
  } catch (error) {
    // Types have a limit of their own. This catches the rest, such as an extremely deep argument of a decorator.
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    const message = `something in a class is nested too deeply to read; keep it under ${MAX_NESTING} levels`;
    throw new BuildError([diagnosticAt(source, classes[0]?.node.start ?? 0, message)]);
  }
}

/** `transform`, for a tool that has its own view of the project. With `importsSources`, added imports name `.ts` files. */
export function transformIn(
  project: Project,
  text: string,
  path: string,
  importsSources = false,
): Required<Transformed> | undefined {
  if (!isScript(path)) return undefined;
  const checkOnly = (): Required<Transformed> | undefined =>
    mayHaveSubclass(text, path) ? ignoringErrors(() => checkSubclasses(project, parseSource(path, text))) : undefined;
  if (!mayHaveDecorators(text)) return checkOnly();
  const source = parseSource(path, text);
  checkSyntax(source);
  const classes = findClasses(source);
  const mayInherit = text.includes('argclass/derive');
  if (!classes.some((info) => decoratorsIn(info).length || (mayInherit && info.node.superClass))) return checkOnly();
  const strippedError = checkForStrippedTypes(source, classes);
  if (strippedError) throw new BuildError([strippedError]);
  return compileClasses(source, classes, createFileContext(source, project, importsSources));
}

/**
 * The build step, for any tool: reads the classes in a file's text, and compiles argclass's decorators away. It must run
 * before types are stripped. Gives `undefined` where it has nothing to do, and throws for all that it cannot read.
 */
export function transform(source: string, path: string): Required<Transformed> | undefined {
  if (typeof source !== 'string' || typeof path !== 'string')
    throw new TypeError("transform takes a file's text and its path, as strings");
  const file = path.startsWith('file:') ? fileURLToPath(path) : resolve(path);
  return transformIn(new Project(), redecodeSource(file, source), file);
}

/** Appends the source map as a comment, where compilers look for it. They read its sources as URLs. */
export function withInlineMap({ code, map }: Transformed): string {
  const json = JSON.stringify({ ...map, sources: map.sources.map((path) => pathToFileURL(path).href) });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`;
}
