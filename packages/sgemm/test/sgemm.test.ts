import test from 'tape';
import sgemm from '@strided/sgemm';
import { EDGES, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'sgemm', sgemm, described);
testShapes(test, sgemm, described, [
  ...[...EDGES, 63, 64, 65].flatMap((n) => [[n, 2 + n % 17, 9], [2 + n % 29, n, 1 + n % 7], [49, 9, n]]),
  ...[241, 257, 385, 481].flatMap((n) => [[n, 11, 30], [11, n, 30], [50, 120, n]]),
  [30, 1025, 5],
  [300, 1, 300],
]);

test('sgemm: known values', (t) => {
  const product = (alpha, A, B, beta, C) =>
    sgemm('row-major', 'no-transpose', 'no-transpose', 1, 2, 1, alpha, A, 1, B, 2, beta, C, 2);
  t.deepEqual(product(1, [2], [3, 4], 0, [NaN, NaN]), [6, 8], 'beta = 0 overwrites NaN');
  t.deepEqual(product(1e-60, [NaN], [3, 4], 2, [1, 2]), [2, 4], 'alpha is rounded to a float');
  t.deepEqual(product(1, [2], [3, 4], 1e-60, [NaN, NaN]), [6, 8], 'and so is beta');
  t.deepEqual([...product(1, Float64Array.of(0.1), [1, 2], 0, new Float64Array(2))], [0.1, 0.2].map(Math.fround),
    'doubles are read and written as floats');
  t.end();
});
