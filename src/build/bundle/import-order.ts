// In `import './load-env.js'; import 'database';` the order matters, but in a bundle the package loads first.
import { isBuiltin } from 'node:module';
import { diagnosticAt, type Diagnostic } from '../build-error.js';
import { parseSource } from '../reading/source.js';
import { isHoisted, type Import, type ImportGraph } from './import-graph.js';

/** Makes the warning for an import, if it is one that only runs a file and takes no name from it. */
function warnIfSideEffect({ importer, specifier }: Import, text: string, name: string): Diagnostic[] {
  if (!/\bimport\s*['"]/.test(text)) return [];
  const source = parseSource(importer, text);
  const statement = source.program.body.find(
    (each) => each.type === 'ImportDeclaration' && each.source.value === specifier && !each.specifiers.length,
  );
  const message =
    `in the built file, the package '${name}' loads before this file runs; ` +
    'if the order matters, load the code that needs the package with await import()';
  return statement ? [diagnosticAt(source, statement.start, message)] : [];
}

/** Warns of each file that is imported for its side effects, and that a package will overtake. */
export function checkImportOrder(graph: ImportGraph, entry: string, texts: Map<string, string>): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const loadedPackages = new Set<string>();
  const earlierFiles: Import[] = [];
  for (const each of graph.staticImportsFrom(entry)) {
    if (each.file) earlierFiles.push(each);
    if (!isHoisted(each) || isBuiltin(each.specifier) || loadedPackages.has(each.specifier)) continue;
    loadedPackages.add(each.specifier);
    for (const overtaken of earlierFiles.splice(0))
      warnings.push(...warnIfSideEffect(overtaken, texts.get(overtaken.importer) ?? '', each.specifier));
  }
  return warnings;
}
