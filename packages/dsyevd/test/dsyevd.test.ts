import test from 'tape';
import dsyevd from '@strided/dsyevd';
import { EDGES, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { SYMMETRIC, ofEveryKind } from '../../../tools/testing/inputs/spectra.ts';
import { stored } from '../../../tools/testing/inputs/strided-views.ts';
import { largest } from '../../../tools/testing/oracles/grids.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { rounded, testDecomposition, testSeparateBlocks } from '../../../tools/testing/suites/decompositions.ts';
import * as described from './definition.ts';

testContract(test, 'dsyevd', dsyevd, described);
testShapes(test, dsyevd, described, [...EDGES.filter((n) => n < 100).map((n) => [n]), [51], [64], [129],
  ...ofEveryKind(SYMMETRIC, [[6], [20], [21], [43], [90]])]);

function eigenvalues(A, n, jobz = 'compute-vectors') {
  const W = new Float64Array(n);
  dsyevd('row-major', jobz, 'lower', n, A, n, W);
  return W;
}

testDecomposition(test, dsyevd, described, eigenvalues);
for (const jobz of ['no-vectors', 'compute-vectors']) {
  testSeparateBlocks(test, `dsyevd, ${jobz}`, (A, n) => eigenvalues(A, n, jobz));
}

test('dsyevd: known values', (t) => {
  for (const jobz of ['no-vectors', 'compute-vectors']) {
    t.deepEqual(rounded(eigenvalues([2, null, 1, 2], 2, jobz)), [1, 3], 'the other triangle is never read');
    t.deepEqual([...eigenvalues([1, 0, 0, 0, -1, 0, 0, 0, 1], 3, jobz)], [-1, 1, 1]);
    const n = 70;
    const [A] = stored('row-major', [], n, (i, j) => [2, -1][i - j] ?? 0);
    const error = eigenvalues(A, n, jobz).map((value, k) => value - 2 + 2 * Math.cos((k + 1) * Math.PI / (n + 1)));
    t.ok(largest(error) < 1e-13, 'the second difference');
  }
  t.end();
});
