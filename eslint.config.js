import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders that each of linalg's may import from, beside itself. All may import the private packages. */
const LINALG_LAYERS = {
  base: [],
  ...Object.fromEntries(
    ['arithmetic', 'arrays', 'decompositions', 'exponential', 'fits', 'pca', 'reductions', 'search', 'systems']
      .map((subject) => [subject, ['base']]),
  ),
  // The mass matrix of a symmetric problem is factored by Cholesky's method.
  eigenvalues: ['base', 'systems'],
};

const SPARSE_LAYERS = {
  base: [],
  ...Object.fromEntries(['analysis', 'arithmetic', 'arrays', 'market'].map((subject) => [subject, ['base']])),
  factors: ['base', 'analysis'],
  systems: ['base', 'analysis', 'factors'],
  eigenvalues: ['base', 'analysis', 'factors', 'systems'],
  iterative: ['base', 'analysis', 'systems'],
};

function layersOf(name, layers) {
  return Object.entries(layers).map(([folder, allowed]) => {
    const forbidden = Object.keys(layers).filter((other) => other !== folder && !allowed.includes(other));
    const patterns = [{
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `${folder} may not import that folder.`,
    }];
    return {
      files: [`packages/${name}/lib/${folder}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  });
}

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
  ...layersOf('linalg', LINALG_LAYERS),
  ...layersOf('sparse', SPARSE_LAYERS),
  // A rest parameter would put the surplus arguments, which linalg refuses, into its public types.
  { files: ['packages/{linalg,search,sparse,internal-matrix}/lib/**'], rules: { 'prefer-rest-params': 'off' } },
  // tsc does not read the tests, so only this finds a name that one of them forgot to import.
  { files: ['test/**', 'packages/*/test/**'], rules: { 'no-undef': 'error' } },
  { files: ['examples/browser/**', 'test/slow/browser.test.ts'], languageOptions: { globals: globals.browser } },
  // The loader requires Node's modules only when it can.
  {
    files: ['packages/internal-native/lib/node/host.ts', '**/*.cjs'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
];
