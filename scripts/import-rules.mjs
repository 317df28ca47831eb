// The linter's rules on what a file of src/ may import.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** The folders of src/, top first. A folder imports only from rows below its own. */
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

const MOST_FILES = 20;

/** The rules that keep each folder to the rows below it, and to the door of messages/. */
export const importDirection = layers.flatMap((row, at) =>
  row.map((folder) => {
    const isRoot = at > 2;
    const barred = [
      ...layers
        .slice(0, at + 1)
        .flat()
        .filter((other) => other !== folder),
      ...(isRoot ? ['index\\.js'] : []),
    ];
    // A folder's subfolders may share a name with another folder, so each depth has its own pattern.
    return ['*', '*/*'].map((files, depth) => {
      const up = `^(\\.\\./){${depth + 1}}`;
      const patterns = [{ regex: `${up}messages/(?!index\\.js$)`, message: 'messages/index.ts is its one door.' }];
      if (barred.length)
        patterns.push({ regex: `${up}(${barred.join('|')})(/|$)`, message: 'Import only from lower layers.' });
      if (isRoot) patterns.push({ regex: '^node:', message: 'The root entry also runs in a browser.' });
      return { files: [`src/${folder}/${files}.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
    });
  }),
);

const fileOf = (specifier, importer) => join(dirname(importer), specifier.replace(/\.js$/, '.ts'));
const known = new Map();

function importsOf(path) {
  if (!known.has(path)) {
    const found = existsSync(path)
      ? readFileSync(path, 'utf8').matchAll(/^(?:import|export|\}).*? from '(\.[^']*)';/gm)
      : [];
    known.set(
      path,
      Array.from(found, ([, specifier]) => fileOf(specifier, path)),
    );
  }
  return known.get(path);
}

/** The shortest chain of imports from one file to another, if there is one. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [path, soFar] of chains) {
    if (path === to) return soFar;
    for (const next of importsOf(path)) if (!chains.has(next)) chains.set(next, [...soFar, next]);
  }
  return undefined;
}

/** The plugin with the rules `no-circle`, which unlike the published ones counts imports of types, and `small-folders`. */
export const layout = {
  rules: {
    'no-circle': {
      create: (context) => ({
        'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
          const circle =
            node.source.value[0] === '.' && chain(fileOf(node.source.value, context.filename), context.filename);
          if (circle)
            context.report({
              node,
              message: `A circle: ${circle.map((path) => relative(context.cwd, path)).join(' > ')}`,
            });
        },
      }),
    },
    'small-folders': {
      create: (context) => ({
        Program(node) {
          const files = readdirSync(dirname(context.filename), { withFileTypes: true }).filter((entry) =>
            entry.isFile(),
          );
          if (files.length > MOST_FILES)
            context.report({ node, message: `Its folder has more than ${MOST_FILES} files.` });
        },
      }),
    },
  },
};
