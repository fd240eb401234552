import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const layer = (name) => ({ group: [`**/${name}/**`], message: `This layer may not import ${name}.` });
const electron = { group: ['electron'], message: 'Only src-main knows Electron.' };
const nodeOnly = {
  group: ['node:*', '**/node/**'],
  allowTypeImports: true,
  message: 'This code also runs in the window. What needs Node lives in a folder named node.',
};

export default defineConfig(
  { ignores: ['dist', 'out', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] } },
  {
    files: ['src-*/**/*.ts', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  { files: ['src-solver/**'], rules: forbid(layer('src-main'), layer('src-renderer'), electron, nodeOnly) },
  {
    files: ['src-solver/**/node/**', 'src-solver/index.ts'],
    rules: forbid(layer('src-main'), layer('src-renderer'), electron),
  },
  { files: ['src-main/**'], rules: forbid(layer('src-renderer')) },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbid(layer('src-main'), electron, nodeOnly),
  },
);
