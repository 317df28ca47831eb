import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of src/, top first. A folder imports only from rows below its own. */
const layers = [
  ['bin'],
  ['docs'],
  ['raw', 'files', 'completion', 'spec', 'testing'],
  ['program'],
  ['engine', 'output'],
  ['decorators', 'table'],
  ['declarations'],
  ['syntax', 'values'],
  ['text'],
];

const importDirection = layers.flatMap((row, at) =>
  row.map((folder) => {
    const barred = layers
      .slice(0, at + 1)
      .flat()
      .filter((other) => other !== folder);
    if (at > 2) barred.push('index\\.js');
    const patterns = [];
    if (barred.length) {
      patterns.push({ regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`, message: 'Import only from lower layers.' });
    }
    if (at > 2) patterns.push({ regex: '^node:', message: 'The root entry also runs in a browser.' });
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores(['**/dist', '**/node_modules', 'coverage']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // Node's globals in scripts; the type checker covers the source.
      'no-undef': 'off',
      // A command may have no fields.
      '@typescript-eslint/no-extraneous-class': 'off',
    },
  },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: [...layers.slice(4).flatMap((row) => row.map((folder) => `src/${folder}/**`)), 'src/errors.ts'],
    rules: { 'no-restricted-globals': ['error', { name: 'process', message: 'Only program/ touches the process.' }] },
  },
  importDirection,
);
