import test from 'tape';
import dgtsv from '@strided/dgtsv';
import { testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { padded } from '../../../tools/testing/inputs/strided-views.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'dgtsv', dgtsv, described);
testShapes(test, dgtsv, described, [1, 2, 3, 4, 5, 30, 256, 257, 258, 514].flatMap((n) => [[n, 1], [n, 2 + n % 9]]));

test('dgtsv: known values', (t) => {
  for (const n of [3, 1000]) {
    const solve = (DL, D, DU, b) => {
      const B = padded(b, n);
      const status = dgtsv('column-major', n, 1, padded(DL, n - 1), padded(D, n, 1), padded(DU, n - 1), B, n);
      return status || [...B.slice(0, 3)];
    };
    t.deepEqual(solve([1, 1], [0, 2, 3], [4, 5], [8, 20, 11]), [1, 2, 3]);
    t.deepEqual(solve([1], [1e-30, 1], [1], [1, 2]), [1, 1, 0], 'a tiny pivot is swapped');
    t.equal(solve([0], [0], [1], [1]), 1, 'a column of zeros');
    t.equal(solve([2], [1, 4], [2], [1]), 2, 'rows that cancel');
    t.equal(solve([1, 1], [1, 2, 1], [1, 1], [1]), 3, 'the last pivot');
    t.ok(Number.isNaN(solve([NaN], [0], [1], [1])[0]), 'NaN is no zero pivot');
  }
  const B = [6, 9];
  t.deepEqual([dgtsv('row-major', 1, 2, [], [3], [], B, 2), B], [0, [2, 3]], 'one equation');
  t.equal(dgtsv('row-major', 2, 0, [1], [1, 1], [1], [], 0), 2, 'with no right-hand side, it still eliminates');
  t.end();
});
