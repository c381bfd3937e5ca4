import test from 'tape';
import dsyrk from '@strided/dsyrk';
import { EDGES, LARGE_EDGES, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { corner, embedded, stored } from '../../../tools/testing/inputs/strided-views.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'dsyrk', dsyrk, described);
testShapes(test, dsyrk, described, [
  ...[...EDGES, ...LARGE_EDGES].flatMap((n) => [[n, 1 + n % 9], [2 + n % 13, n]]),
  // Threads share the columns of the second, and not of the first.
  [83, 2047],
  [83, 2049],
]);

test('dsyrk: known values', (t) => {
  embedded((order, n) => {
    const product = (uplo, trans, alpha, A, beta, old, K = n || 2) => {
      const C = stored(order, old, n);
      dsyrk(order, uplo, trans, n || 2, K, alpha, ...stored(order, A, n), beta, ...C);
      return corner(order, C, 2, 2);
    };
    const A = [[1, 2], [3, 4]];
    const bad = [[NaN, NaN], [NaN, NaN]];
    t.deepEqual(product('lower', 'no-transpose', 1, A, 0, bad), [[5, NaN], [11, 25]]);
    t.deepEqual(product('upper', 'transpose', 1, A, 1, A), [[11, 16], [3, 24]]);
    t.deepEqual(product('upper', 'no-transpose', 0, bad, 2, A), [[2, 4], [3, 8]], 'alpha = 0 does not read A');
    t.deepEqual(product('lower', 'no-transpose', NaN, bad, 0, bad, 0), [[0, NaN], [0, 0]], 'K = 0 scales the triangle');
  });
  t.end();
});
