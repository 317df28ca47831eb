// The linter's rules on what a file of src/ may import.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** The directories of src/, top first. A directory imports only from rows below its own. */
export const layers = [
  ['bin'],
  ['docs', 'build'],
  ['raw', 'files', 'plugin', 'completion', 'spec', 'testing', 'derive', 'types', 'prompt', 'trace'],
  ['program'],
  ['messages', 'to-argv'],
  ['engine'],
  ['compiler', 'decorators'],
  ['table'],
  ['declarations'],
  ['syntax', 'values'],
  ['text'],
];

const MAX_FILES = 20;

/** The rules that keep each directory to the rows below it, and let it import messages/ only through its index. */
export const importDirection = layers.flatMap((row, rowIndex) =>
  row.map((directory) => {
    const isRoot = rowIndex > 2;
    const forbidden = [
      ...layers
        .slice(0, rowIndex + 1)
        .flat()
        .filter((other) => other !== directory),
      ...(isRoot ? ['index\\.js'] : []),
    ];
    // A directory's subdirectories may share a name with another directory, so each depth has its own pattern.
    return ['*', '*/*'].map((files, depth) => {
      const up = `^(\\.\\./){${depth + 1}}`;
      const patterns = [{ regex: `${up}messages/(?!index\\.js$)`, message: 'Import it from messages/index.ts.' }];
      if (forbidden.length)
        patterns.push({ regex: `${up}(${forbidden.join('|')})(/|$)`, message: 'Import only from lower layers.' });
      if (isRoot) patterns.push({ regex: '^node:', message: 'The root entry also runs in a browser.' });
      return { files: [`src/${directory}/${files}.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
    });
  }),
);

const fileOf = (specifier, importer) => join(dirname(importer), specifier.replace(/\.js$/, '.ts'));
const importsByFile = new Map();

function importsOf(path) {
  if (!importsByFile.has(path)) {
    const found = existsSync(path)
      ? readFileSync(path, 'utf8').matchAll(/^(?:import|export|\}).*? from '(\.[^']*)';/gm)
      : [];
    importsByFile.set(
      path,
      Array.from(found, ([, specifier]) => fileOf(specifier, path)),
    );
  }
  return importsByFile.get(path);
}

/** The shortest chain of imports from one file to another, if there is one. */
function findImportChain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [path, soFar] of chains) {
    if (path === to) return soFar;
    for (const next of importsOf(path)) if (!chains.has(next)) chains.set(next, [...soFar, next]);
  }
  return undefined;
}

/** The plugin with the rules `no-cycle`, which unlike the published ones counts imports of types, and `small-directories`. */
export const layout = {
  rules: {
    'no-cycle': {
      create: (context) => ({
        'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
          const cycle =
            node.source.value[0] === '.' &&
            findImportChain(fileOf(node.source.value, context.filename), context.filename);
          if (cycle)
            context.report({
              node,
              message: `An import cycle: ${cycle.map((path) => relative(context.cwd, path)).join(' > ')}`,
            });
        },
      }),
    },
    'small-directories': {
      create: (context) => ({
        Program(node) {
          const files = readdirSync(dirname(context.filename), { withFileTypes: true }).filter((entry) =>
            entry.isFile(),
          );
          if (files.length > MAX_FILES)
            context.report({ node, message: `Its directory has more than ${MAX_FILES} files.` });
        },
      }),
    },
  },
};
