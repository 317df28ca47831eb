// Compares the built types with public-types.txt, so that a change to them shows in review. `--update` rewrites it.
// __tests__/type-checks/compatibility.test.ts decides whether a change breaks a program, by comparing the types with
// those of each release. `--release 1.2.0` saves the built types for it.
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { snapshotOf } from '../__tests__/type-checks/compatibility.cjs';

const checkout = dirname(import.meta.dirname);
const dist = join(checkout, 'dist');
const reportPath = join(import.meta.dirname, 'public-types.txt');
const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

const files = readdirSync(dist).flatMap((name) => (/\.d\.c?ts$/.test(name) ? join(dist, name) : []));
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function exportsOf(path, types) {
  const source = program.getSourceFile(join(checkout, types));
  if (!source) throw new Error(`${types} is missing; run npm run build`);
  const names = checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map((symbol) => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return `  ${flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`;
  });
  return [`argclass${path.slice(1)} exports`, ...names.sort()].join('\n');
}

// The build keeps only the declarations that an export reaches. Sorted, they do not move with its chunks.
function declarationsOf(file) {
  const source = program.getSourceFile(file);
  return source.statements
    .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source));
}

const report = `${[
  'The public types, without their comments. Rewrite with: node matrix/public-types.mjs --update',
  ...Object.entries(exports).flatMap(([path, target]) =>
    target.import ? exportsOf(path, target.require.replace(/cjs$/, 'd.cts')) : [],
  ),
  ...files.flatMap(declarationsOf).sort(),
].join('\n\n')}\n`;

/** The lists of exports and the exported declarations, with the names of unexported helper types masked. */
function exportedParts(text) {
  const parts = text.split('\n\n');
  const lists = parts.filter((part) => /^argclass\S* exports/.test(part));
  const exported = new Set(lists.flatMap((list) => list.match(/\w+$/gm)));
  const nameOf = (part) => /^(?:declare \w+|interface|type) ([\w$]+)/.exec(part)?.[1];
  const helpers = new Set(parts.map(nameOf).filter((name) => !exported.has(name)));
  const mask = (part) => part.replace(/[\w$]+/g, (name) => (helpers.has(name) ? '_' : name));
  const declarations = parts.filter((part) => exported.has(nameOf(part))).map(mask);
  return [...lists, ...declarations.sort()];
}

function printDifferences(before, after) {
  for (const part of before) if (!after.includes(part)) console.error(part.replace(/^/gm, '- '));
  for (const part of after) if (!before.includes(part)) console.error(part.replace(/^/gm, '+ '));
}

const releaseIndex = process.argv.indexOf('--release');
if (releaseIndex >= 0) {
  const name = process.argv[releaseIndex + 1];
  if (!name) throw new Error('--release needs the version number');
  writeFileSync(join(checkout, `__tests__/type-checks/releases/${name}.txt`), snapshotOf(dist), { flag: 'wx' });
} else if (process.argv.includes('--update')) {
  writeFileSync(reportPath, report);
} else {
  const saved = existsSync(reportPath) ? readFileSync(reportPath, 'utf8').replaceAll('\r\n', '\n') : '';
  const [before, after] = [saved, report].map(exportedParts);
  if (before.join() !== after.join()) {
    printDifferences(before, after);
    console.error('The public types have changed. If that is meant, run: node matrix/public-types.mjs --update');
    process.exitCode = 1;
  } else if (saved !== report) {
    console.error(
      'Only unexported helper types have changed. To record that, run: node matrix/public-types.mjs --update',
    );
  }
}
