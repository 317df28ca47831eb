import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { importDirection, layers, layout } from './scripts/import-rules.mjs';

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
    plugins: { layout },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      complexity: ['error', 20],
      'layout/no-cycle': 'error',
      'layout/small-directories': 'error',
    },
  },
  {
    files: [...layers.slice(4).flatMap((row) => row.map((directory) => `src/${directory}/**`)), 'src/errors.ts'],
    rules: { 'no-restricted-globals': ['error', { name: 'process', message: 'Only program/ touches the process.' }] },
  },
  importDirection,
);
