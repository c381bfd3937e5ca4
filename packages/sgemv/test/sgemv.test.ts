import test from 'tape';
import sgemv from '@strided/sgemv';
import { EDGES, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'sgemv', sgemv, described);
testShapes(test, sgemv, described,
  [...EDGES.map((n) => [n, 1 + n % 19]), [64, 64], [520, 17], [1025, 9], [2050, 16]]
    .flatMap(([M, N]) => [[M, N], [N, M]]));

test('sgemv: known values', (t) => {
  const product = (trans, alpha, A, beta, y) => sgemv('row-major', trans, 2, 2, alpha, A, 2, [1, 2], 1, beta, y, 1);
  t.deepEqual(product('no-transpose', 1, [1, 2, 3, 4], 0, [NaN, NaN]), [5, 11], 'beta = 0 overwrites NaN');
  t.deepEqual(product('transpose', 2, [1, 2, 3, 4], 1, [1, 1]), [15, 21]);
  t.deepEqual(product('transpose', 1e-60, [NaN, 2, 3, 4], 2, [1, 3]), [2, 6], 'alpha is rounded to a float');
  t.end();
});

test('sgemv: the same bits in each of sixteen lanes', (t) => {
  const n = 64;
  const values = Float32Array.from({ length: n * n }, (_, k) => Math.sin(k));
  const A = new Float32Array(n * n + 16);
  const results = Array.from({ length: 16 }, (_, lane) => {
    A.set(values, lane);
    return sgemv.ndarray('no-transpose', n, n, 1, A, n, 1, lane, values, 1, 0, 0, new Float32Array(n), 1, 0).join();
  });
  t.equal(new Set(results).size, 1);
  t.end();
});
