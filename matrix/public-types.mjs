// Compares the built types with public-types.txt, so that a change to them shows in review. `--update` rewrites it.
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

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

if (process.argv.includes('--update')) {
  writeFileSync(reportPath, report);
} else {
  const kept = existsSync(reportPath) ? readFileSync(reportPath, 'utf8').replaceAll('\r\n', '\n') : '';
  if (kept !== report) {
    const [before, after] = [kept, report].map((text) => text.split('\n\n'));
    for (const part of before) if (!after.includes(part)) console.error(part.replace(/^/gm, '- '));
    for (const part of after) if (!before.includes(part)) console.error(part.replace(/^/gm, '+ '));
    console.error('The public types have changed. If that is meant, run: node matrix/public-types.mjs --update');
    process.exitCode = 1;
  }
}
