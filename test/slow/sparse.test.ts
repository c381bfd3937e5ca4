// The bundles, types, inputs and memory of @strided/sparse, as a user gets it.
import { join } from 'node:path';
import test from 'tape';
import { bundledSize } from '../../tools/build/sizes.ts';
import { kit } from '../../tools/common/kit.ts';
import { attempt } from '../../tools/common/process.ts';
import { ROOT, packages, write } from '../../tools/common/workspace.ts';
import { assertPassed, bundleTests } from '../../tools/testing/harness/bundled-suites.ts';
import { complaint, printed, project, script } from '../../tools/testing/harness/project.ts';

const pkg = packages.find(({ name }) => name === 'sparse');
const dir = await project([pkg]);

test('a bundle of sparse and multiply keeps to its budget', async (t) => {
  const bytes = await bundledSize('@strided/sparse', dir, 'sparse, multiply');
  t.ok(bytes <= 25e3, `${bytes} bytes`);
});

test('its types follow its arguments', async (t) => {
  const source =
    `import { Matrix, SparseMatrix, cholesky, conjugateGradient, lu, multiply, sparse } from '@strided/sparse';
    import { sum, symmetricEigen } from '@strided/sparse';
    const A = sparse(1, 1, [[0, 0, 1]]);
    multiply(A, A) satisfies SparseMatrix; multiply(A, [1]) satisfies Float64Array; multiply(A, [[1]]) satisfies Matrix;
    sparse(1, 1, A.entries()); sparse(A.toJSON()); sparse(1, 1, { i: [0], j: new Int32Array(1), values: [1] });
    lu(A).refactor(A).sign satisfies number; cholesky(A).solve(new Matrix(1, 1)) satisfies Matrix;
    sum(A) satisfies number; sum(A, { per: 'row' }) satisfies Float64Array;
    conjugateGradient((x) => multiply(A, x), [1], { preconditioner: cholesky(A).solve }).x satisfies Float64Array;
    // @ts-expect-error
    symmetricEigen(A, { nearest: 1 });
    // @ts-expect-error
    new SparseMatrix();`;
  for (const file of ['use.mts', 'use.cts']) write(join(dir, file), source);
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'node16', 'use.mts',
    'use.cts'];
  t.equal(complaint(await attempt(process.execPath, tsc, { cwd: dir })), '');
});

test("it takes mathjs's matrices", async (t) => {
  const source = `
    const math = require(${JSON.stringify(join(await kit('mathjs', { mathjs: '15.3.0' }), 'node_modules/mathjs'))});
    const { sparse } = require('@strided/sparse'), rows = [[1, 0, 2], [0, 3, 0]];
    const sources = [math.sparse(rows), math.matrix(rows), math.transpose(math.sparse(math.transpose(rows)))];
    console.log(...new Set(sources.map((A) => sparse(A).toArray().join(' '))));`;
  t.equal(printed(await script(dir, source)), '1,0,2 0,3,0');
});

test('the reader survives many mangled files, with little memory and time', async (t) => {
  const suite = await bundleTests(join(dir, 'market.cjs'), [join(pkg.dir, 'test/market.test.ts')]);
  const capped = ['--data=1000000000', process.execPath, '--max-old-space-size=64', suite];
  assertPassed(t, await attempt('prlimit', capped, { cwd: dir, env: { FUZZED_FILES: '500000' }, seconds: 120 }),
    'the reader');
});

const SHEET = `
  const { add, cholesky, diagonal, identity, kronecker, multiply, scale } = require('@strided/sparse');
  function gridOf(n) {
    const beside = new Float64Array(n - 1).fill(-1);
    const line = add(scale(identity(n), 2), add(diagonal(beside, { offset: 1 }), diagonal(beside, { offset: -1 })));
    return add(kronecker(line, identity(n)), kronecker(identity(n), line));
  }`;

test('a grid of a million unknowns is solved in under a gigabyte', async (t) => {
  const source = `${SHEET}
    const A = gridOf(1000), x = cholesky(A).solve(multiply(A, new Float64Array(1e6).fill(1)));
    console.log(x.every((element) => Math.abs(element - 1) < 1e-8), String(1024 * process.resourceUsage().maxRSS));`;
  const [isRight, bytes] = printed(await script(dir, source)).split(' ');
  t.ok(isRight === 'true' && Number(bytes) < 1e9, `${bytes} bytes`);
});

test('factors that memory cannot hold are refused with their size', async (t) => {
  const source = `
    const { add, cholesky, identity, scale, sparse, transpose } = require('@strided/sparse'), n = 40000;
    let seed = 1;
    const anyNode = () => (seed = seed * 16807 % 2147483647) % n;
    const links = sparse(n, n, Array.from({ length: 6 * n }, (_, k) => [k % n, anyNode(), 1]));
    try {
      cholesky(add(add(links, transpose(links)), scale(identity(n), 999)));
    } catch (error) {
      console.log(String(error));
    }`;
  write(join(dir, 'filled.cjs'), source);
  const outcome = await attempt('prlimit', ['--data=500000000', process.execPath, 'filled.cjs'], { cwd: dir });
  t.match(printed(outcome), /^RangeError: cholesky: a factor of \d+ entries is too large for memory/);
});
