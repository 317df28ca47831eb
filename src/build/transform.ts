import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { BuildError, diagnosticAt, type Diagnostic } from './build-error.js';
import { Emitter } from './classes/emit.js';
import type { Build } from './classes/member.js';
import { planClass } from './classes/plan-class.js';
import { strippedFault } from './classes/stripped.js';
import { classesIn, usesIn } from './classes/uses.js';
import { isScript } from './reading/file-kinds.js';
import { Modules } from './reading/modules.js';
import { Names } from './reading/names.js';
import { newTypeReader } from './reading/new-reader.js';
import { Project } from './reading/project.js';
import { isUnparsed, parseSource, type Source } from './reading/source.js';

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
  warnings: Diagnostic[];
}

/** Whether a text may have a decorator from argclass, or a class that inherits one. It spares all others a parse. */
const mayNeedStep = (text: string): boolean =>
  /['"`]argclass\/derive['"`]/.test(text) || (/['"`]argclass['"`]/.test(text) && text.includes('@'));

const syntaxFaults = (source: Source): Diagnostic[] =>
  source.errors.map(({ message, labels }) => diagnosticAt(source, labels[0]?.start ?? 0, message));

/** `transform`, for a tool that has its own idea of the project. With `namesSources`, added imports name `.ts` files. */
export function transformIn(
  project: Project,
  text: string,
  path: string,
  namesSources = false,
): Transformed | undefined {
  if (!isScript(path) || !mayNeedStep(text)) return undefined;
  const source = parseSource(path, text);
  // The tool that comes next has its own words for a syntax error, but must not get past one to a class that was not read.
  if (isUnparsed(source) && /(?:from|require\()\s*['"]argclass\/derive['"]/.test(text))
    throw new BuildError(syntaxFaults(source));
  const classes = classesIn(source);
  if (!classes.some((found) => usesIn(found).length || (found.node.superClass && text.includes('argclass/derive'))))
    return undefined;

  const stripped = strippedFault(source, classes);
  if (stripped) throw new BuildError([stripped]);
  const modules = new Modules(source, project);
  const reader = newTypeReader(new Names(modules));
  const build: Build = { reader, options: project.optionsOf(path), errors: [], warnings: [], namesSources };
  const plans = classes.flatMap((found) => planClass(found, build) ?? []);
  const dependencies = [...modules.dependencies];
  if (build.errors.length) {
    const faults = new Map(build.errors.map((fault) => [`${fault.line} ${fault.message}`, fault]));
    throw new BuildError(
      [...faults.values()].sort((a, b) => a.line - b.line || a.column - b.column),
      dependencies,
    );
  }
  if (!plans.length) return undefined;
  const emitter = new Emitter(source, !!build.options.experimentalDecorators);
  for (const plan of plans) emitter.emit(plan);
  const code = emitter.finish();
  const map = code.generateMap({ source: path, includeContent: true, hires: 'boundary' }) as SourceMap;
  return { code: code.toString(), map, dependencies, warnings: build.warnings };
}

/**
 * The build step, for any tool: reads the classes in a file's text, and compiles argclass's decorators away. It must run
 * before types are stripped. Gives `undefined` where it has nothing to do, and throws for all that it cannot read.
 */
export function transform(source: string, path: string): Transformed | undefined {
  if (typeof source !== 'string' || typeof path !== 'string')
    throw new TypeError("transform takes a file's text and its path, as strings");
  return transformIn(new Project(), source, path.startsWith('file:') ? fileURLToPath(path) : resolve(path));
}

/** Code with its map in a comment at the end, where compilers look for it. They read its source as a URL. */
export function withInlineMap({ code, map }: Transformed): string {
  const json = JSON.stringify({ ...map, sources: map.sources.map((path) => pathToFileURL(path).href) });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`;
}
