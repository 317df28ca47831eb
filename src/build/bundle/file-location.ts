// In a bundle, `import.meta` and `__filename` describe the built file, whichever source file they were written in.
//
// For the entry that is right. In an imported file it would make a main guard true, so there the file keeps its own
// name, in the built file's directory. A path that leads somewhere else after the build gets a warning.
import { basename, dirname, join, parse, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { diagnosticAt, type Diagnostic } from '../build-error.js';
import { skipAssertions } from '../reading/nodes.js';
import { parseSource, type Source } from '../reading/source.js';
import { findComparison, findGuardByName, replaceCommonJsGuard } from './main-guards.js';
import { PathTracer, RESOLVER, toPath, type TracedPath } from './path-tracing.js';
import { isIdentifier, isMember, lastName, mapParents, startsStatement } from './syntax-tree.js';

/** The real paths of a program's entry and of the file that it is built into. */
export interface BuildPaths {
  entry: string;
  out: string;
}

const MAY_USE_LOCATION =
  /import\s*\.\s*meta|__filename|__dirname|require\.(?:main|resolve)|module\.parent|mainModule|argv/;

/** The value of each property of `import.meta` in a file. */
const LOCATIONS = new Map<string | undefined, (file: string) => string>([
  ['url', (file) => pathToFileURL(file).href],
  ['filename', (file) => file],
  ['dirname', dirname],
  ['resolve', (file) => RESOLVER + dirname(file)],
]);

const isImportMeta = (node: Node): boolean => node.type === 'MetaProperty' && node.meta.name === 'import';

/** Rewrites and checks one file. */
class LocationRewriter {
  readonly code: MagicString;
  readonly warnings: Diagnostic[] = [];
  readonly #tracer: PathTracer;
  readonly #isEntry: boolean;
  /** Where the file appears to be when the built program runs. */
  readonly #builtPath: string;
  readonly #importMetasWithProperty = new Set<Node>();
  readonly #declaredNames = new Set<string | undefined>();

  constructor(
    readonly source: Source,
    readonly paths: BuildPaths,
  ) {
    this.code = new MagicString(source.text);
    this.#tracer = new PathTracer(mapParents(source.program));
    this.#isEntry = source.path === paths.entry;
    const prefix = parse(source.path).name === parse(paths.out).name ? '_' : '';
    this.#builtPath = this.#isEntry ? paths.out : join(dirname(paths.out), prefix + basename(source.path));
    for (const [node, parent] of this.#tracer.parents) {
      const isParameter = 'params' in parent && (parent.params as Node[]).includes(node);
      if (isParameter || ('id' in parent && parent.id === node) || ('local' in parent && parent.local === node))
        this.#declaredNames.add(lastName(node));
    }
  }

  rewrite(): void {
    let replacedTo = 0;
    for (const [node, parent] of this.#tracer.parents) {
      const replacement = node.start < replacedTo ? undefined : this.#visit(node);
      if (replacement === undefined) continue;
      const lineEnds = this.source.text.slice(node.start, node.end).replace(/[^\n]/g, '');
      const key = parent.type === 'Property' && parent.shorthand ? `${lastName(node)}: ` : '';
      const semicolon = startsStatement(node, this.#tracer.parents) ? ';' : '';
      this.code.update(node.start, node.end, semicolon + key + replacement + lineEnds);
      replacedTo = node.end;
    }
    const guard = findGuardByName(this.#tracer, this.paths.entry, this.paths.out);
    if (guard) {
      const names = `${basename(this.paths.entry)} to ${basename(this.paths.out)}`;
      this.#warn(guard, `the script's name changes from ${names}; compare its real path with import.meta.filename`);
    }
  }

  #warn(node: Node, message: string): void {
    this.warnings.push(diagnosticAt(this.source, node.start, message));
  }

  /** Checks a node, and gives the code that replaces it, if any does. */
  #visit(node: Node): string | undefined {
    if (node.type === 'MemberExpression' && isImportMeta(skipAssertions(node.object)) && lastName(node)) {
      this.#importMetasWithProperty.add(skipAssertions(node.object));
      return this.#visitLocation(node, lastName(node));
    }
    if (isImportMeta(node) && !this.#importMetasWithProperty.has(node)) return this.#visitWholeImportMeta(node);
    if (node.type === 'Identifier' && /^__(?:file|dir)name$/.test(node.name)) {
      const isGlobal = !this.#declaredNames.has(node.name) && this.#tracer.referencesTo(node.name).includes(node);
      return isGlobal ? this.#visitLocation(node, node.name.slice(2)) : undefined;
    }
    return this.#visitCommonJs(node);
  }

  #visitCommonJs(node: Node): string | undefined {
    // Another variable called `module`, such as the parameter of a callback, may well have a `parent`.
    if (isMember(node, 'module', 'parent') && this.#declaredNames.has('module')) return undefined;
    if (this.#declaredNames.has('require')) return undefined;
    if (isMember(node, 'require', 'resolve')) return this.#visitLocation(node, 'resolve');
    if (isMember(node, 'require', 'main'))
      this.#warn(node, 'the built file is an ES module and has no require.main; write require.main === module');
    // `typeof module !== 'undefined' && require.main === module`
    const isModuleTest =
      node.type === 'UnaryExpression' && node.operator === 'typeof' && isIdentifier(node.argument, 'module');
    if (isModuleTest && this.#isEntry && this.source.text.includes('require.main')) return "'object'";
    return replaceCommonJsGuard(node, this.#isEntry);
  }

  #visitLocation(node: Node, property: string | undefined): string | undefined {
    if (property === 'main') return this.#isEntry ? undefined : 'false';
    const valueIn = LOCATIONS.get(property);
    if (!valueIn) return undefined;
    const path = { node, inSource: valueIn(this.source.path), inBuild: valueIn(this.#builtPath) };
    const differences = this.#tracer.findDifferences(path).filter((each) => !this.#isHarmless(each));
    for (const difference of differences) this.#warnOfPath(difference);
    // A file that starts itself in a worker or a child process needs a path that exists.
    if (this.#isEntry || differences.some((each) => this.#startsItself(each))) return undefined;
    if (property !== 'url' && property !== 'filename') return undefined;
    return this.#withOwnName(node.type === 'Identifier' ? node.name : `import.meta.${property}`, valueIn);
  }

  /** For `import.meta` without a property, as in `esMain(import.meta)` or `const { url } = import.meta`. */
  #visitWholeImportMeta(node: Node): string | undefined {
    const directories = [this.source.path, this.paths.out].map((path) => dirname(path));
    if (directories[0] !== directories[1] && !findComparison(node, this.#tracer.parents))
      this.#warn(
        node,
        "after the build, import.meta describes the built file's directory; use its properties directly",
      );
    if (this.#isEntry) return undefined;
    const url = this.#withOwnName('import.meta.url', (file) => pathToFileURL(file).href);
    const filename = this.#withOwnName('import.meta.filename', (file) => file);
    return `({ ...import.meta, url: ${url}, filename: ${filename}, main: false })`;
  }

  /** Code that replaces the last part of a path or URL with this file's name. */
  #withOwnName(code: string, valueIn: (file: string) => string): string {
    return `${code}.replace(/[^\\\\/]*$/, () => ${JSON.stringify(basename(valueIn(this.#builtPath)))})`;
  }

  /** A main guard gives the same answer, and the entry's own path becomes that of the built file, as it should. */
  #isHarmless({ node, inSource }: TracedPath): boolean {
    if (inSource.startsWith(RESOLVER) || findComparison(node, this.#tracer.parents)) return true;
    return this.#isEntry && toPath(inSource) === this.source.path;
  }

  #startsItself({ node, inSource }: TracedPath): boolean {
    const parent = this.#tracer.parents.get(node) as Node;
    const isStarted =
      parent.type === 'ArrayExpression' ||
      ('callee' in parent && /^(?:Worker|fork)$/.test(lastName(parent.callee) ?? ''));
    return isStarted && toPath(inSource) === this.source.path;
  }

  #warnOfPath(path: TracedPath): void {
    const [before, after] = [path.inSource, path.inBuild].map((value) => relative('', toPath(value)) || '.');
    const message = this.#startsItself(path)
      ? `after the build this starts the whole program, not only ${before}; build the file separately`
      : `after the build this is ${after}, not ${before}; import the file, or use a path that is right from both places`;
    this.#warn(path.node, message);
  }
}

/** Keeps the meaning of a file's main guards, and warns of paths that the build changes. No line moves. */
export function keepFileLocation(
  path: string,
  text: string,
  paths: BuildPaths,
): { text: string; warnings: Diagnostic[] } {
  if (!MAY_USE_LOCATION.test(text)) return { text, warnings: [] };
  const rewriter = new LocationRewriter(parseSource(path, text), paths);
  rewriter.rewrite();
  return { text: rewriter.code.toString(), warnings: rewriter.warnings };
}
