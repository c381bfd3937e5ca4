import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

export default [
  {
    ignores: ['.cache', '.nx', 'dist', 'packages/*/dist', 'packages/*/build', 'packages/*/.release'],
  },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'one-var': ['error', 'never'] },
  },
  // The source has one plain statement to a line.
  {
    files: ['packages/*/lib/**'],
    rules: { 'no-multi-assign': 'error', 'no-cond-assign': ['error', 'always'], 'no-sequences': 'error' },
  },
  // A rest parameter would put the surplus arguments, which linalg refuses, into its public types.
  { files: ['packages/{linalg,search}/lib/**'], rules: { 'prefer-rest-params': 'off' } },
  // tsc does not read the tests, so only this finds a name that one of them forgot to import.
  { files: ['test/**', 'packages/*/test/**'], rules: { 'no-undef': 'error' } },
  { files: ['examples/browser/**', 'test/slow/browser.test.ts'], languageOptions: { globals: globals.browser } },
  // The loader requires Node's modules only when it can.
  {
    files: ['packages/internal-native/lib/node/host.ts', '**/*.cjs'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
];
