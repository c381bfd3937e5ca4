// The bundles, types, inputs and memory of @strided/linalg, as a user gets it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { bundledSize } from '../../tools/build/sizes.ts';
import { kit } from '../../tools/common/kit.ts';
import { attempt } from '../../tools/common/process.ts';
import { ROOT, packages, write } from '../../tools/common/workspace.ts';
import { bundleIn, complaint, printed, project, script } from '../../tools/testing/harness/project.ts';

const pkg = packages.find(({ name }) => name === 'linalg');
const dir = await project([pkg]);

test('a bundle holds only the kernels that its imports use', async (t) => {
  const EXPECTED = {
    solve: [['dgecon', 'dgemm', 'dgeqrf', 'dgetrf', 'dgetrs', 'dlange', 'dorgqr'], ['multiply', 'norms', 'solve']],
    svd: [['dgesdd', 'dlange'], ['norms', 'spectral']],
    multiply: [['dgemm', 'dsyrk'], ['multiply']],
    transpose: [[], []],
    identity: [[], []],
  };
  for (const id of ['@strided/linalg', '@strided/linalg/js']) {
    for (const [name, [kernels, families]] of Object.entries(EXPECTED)) {
      const text = await bundleIn(dir, `export { ${name} } from '${id}';`);
      const found = text.match(/(?<=^ {2}name: "|describeGemm\(")d[a-z]+(?=")/gm) ?? [];
      t.deepEqual(found.sort(), kernels, `${name} of ${id}`);
      const modules = text.match(/(?<=^var wasm\d* = \{ text: ).{9}/gm) ?? [];
      t.equal(modules.filter((start) => !start.startsWith('""')).length, id.endsWith('js') ? 0 : families.length,
        'modules');
    }
  }
  t.doesNotMatch(readFileSync(join(dir, 'node_modules/@strided/linalg/dist/js.mjs'), 'utf8'),
    /WebAssembly|browser\.mjs/);
});

test('the bundles of a few functions keep to their budgets', async (t) => {
  for (const [names, budget] of [['multiply', 25e3], ['solve, leastSquares, svd, pca', 105e3]]) {
    const bytes = await bundledSize('@strided/linalg', dir, names);
    t.ok(bytes <= budget, `${names}: ${bytes} bytes`);
  }
});

test('its types follow its arguments', async (t) => {
  const source = `import { Matrix, leastSquares, lu, nearest, solve, type Neighbours } from '@strided/linalg';
    import { argmax, mean, multiply, norm, revive, type Regression } from '@strided/linalg';
    const A = [[1]];
    solve(A, [1]) satisfies Float64Array; solve(A, A) satisfies Matrix; lu(A).solve(new Matrix(1, 1)) satisfies Matrix;
    leastSquares(A, new Float32Array(1)).squaredResidual satisfies number;
    leastSquares(A, A).squaredResidual satisfies Float64Array;
    nearest([1], A, 1) satisfies Neighbours; nearest(A, A, 1) satisfies Neighbours[];
    mean(A) satisfies number; mean(A, { per: 'row' }) satisfies Float64Array;
    argmax(A, { per: 'column' }) satisfies number[]; norm(A, { per: 'row' }) satisfies Float64Array;
    multiply([1], A) satisfies Float64Array; multiply(A, A, { transposeA: true }) satisfies Matrix;
    revive<Regression>({}).predict(A) satisfies Float64Array;
    // @ts-expect-error
    mean(A, { axis: 0 });
    // @ts-expect-error
    solve(A, A) satisfies Float64Array;`;
  for (const file of ['use.mts', 'use.cts']) write(join(dir, file), source);
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'node16', 'use.mts',
    'use.cts'];
  t.equal(complaint(await attempt(process.execPath, tsc, { cwd: dir })), '');
});

test("it takes other libraries' matrices, and their views", async (t) => {
  const others = await kit('matrices', {
    'ml-matrix': '6.15.1',
    ndarray: '1.0.19',
    '@stdlib/ndarray': '0.4.1',
    mathjs: '15.3.0',
  });
  const source = `
    const other = require('node:module').createRequire(${JSON.stringify(join(others, 'index.js'))});
    const { Matrix, MatrixTransposeView, wrap } = other('ml-matrix'), data = Float64Array.of(1, 3, 2, 4);
    const sources = [
      new Matrix([[1, 2], [3, 4]]), new MatrixTransposeView(new Matrix([[1, 3], [2, 4]])),
      wrap([1, 2, 3, 4], { rows: 2 }), other('ndarray')(data, [2, 2]).transpose(1, 0),
      other('@stdlib/ndarray/ctor')('float64', data, [2, 2], [1, 2], 0, 'column-major'),
      other('mathjs').matrix([[1, 2], [3, 4]]), structuredClone(new Matrix([[1, 2], [3, 4]])),
    ];
    const vectors = [
      other('ndarray')(data, [2], [2]), other('mathjs').matrix([1, 2]),
      other('@stdlib/ndarray/ctor')('float64', data, [2], [2], 0, 'row-major'),
    ];
    const { matrix, scale } = require('@strided/linalg');
    const texts = [...sources.map((A) => matrix(A).data.join()), ...vectors.map((x) => scale(x, 1).join())];
    console.log(...new Set(texts));`;
  t.equal(printed(await script(dir, source)), '1,2,3,4 1,2');
});

test('a job on tall floats needs under a quarter of its input in extra memory', async (t) => {
  const CALLS = [
    'leastSquares(X, y)',
    'regression(X, y)',
    'pca(X, 2)',
    'pca(X, 100)',
    'covariance(X)',
    'multiply(X, X.data.subarray(0, 100))',
    'polynomialFit(X.data, X.data, 5)',
    'nearest(made(100), X, 5)',
    "nearest(made(100), X, 5, { metric: 'cosine' })",
  ];
  for (const call of CALLS) {
    // The last column is tiny, so that all the components need the SVD.
    const source = `
      const linalg = require('@strided/linalg');
      function made(rows) {
        const data = new Float32Array(100 * rows);
        for (let k = 0; k < data.length; k++) data[k] = Math.random() * (k % 100 === 99 ? 1e-4 : 1);
        return { rows, columns: 100, data };
      }
      const X = made(300000), y = X.data.subarray(0, 300000), before = process.memoryUsage.rss();
      linalg.${call};
      console.log(1024 * process.resourceUsage().maxRSS - before);`;
    const growth = Number(printed(await script(dir, source, { env: { STRIDED_THREADS: '2' } })));
    t.ok(growth < 30e6, `${call}: ${growth} bytes, beside 120 MB`);
  }
});

test('kept results below 4 MB do not split their mappings', async (t) => {
  const source = `
    const { add, matrix } = require('@strided/linalg'), A = matrix(256, 256);
    const mappings = () => require('node:fs').readFileSync('/proc/self/maps', 'utf8').split('\\n').length;
    const before = mappings(), kept = Array.from({ length: 500 }, () => add(A, A));
    console.log(String(mappings() - before), String(kept.length));`;
  const [added] = printed(await script(dir, source)).split(' ');
  t.ok(Number(added) < 100, `${added} more mappings for 500 results`);
});

test('nearest keeps a large k off the heap', async (t) => {
  const source = `
    const { matrix, nearest } = require('@strided/linalg');
    const found = nearest(matrix(32, 3, Math.random), matrix(100000, 3, Math.random), 25000);
    console.log(found.length, found[31].indices.length);`;
  t.equal(printed(await script(dir, source, { flags: ['--max-old-space-size=32'] })), '32 25000');
});
