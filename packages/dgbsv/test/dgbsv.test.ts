import test from 'tape';
import dgbsv from '@strided/dgbsv';
import { diceOf, drawn, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { ORDERS, stored } from '../../../tools/testing/inputs/strided-views.ts';
import { comparer, nearlySame } from '../../../tools/testing/oracles/compare.ts';
import { grid } from '../../../tools/testing/oracles/grids.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'dgbsv', dgbsv, described);
testShapes(test, dgbsv, described, [
  // The last of these bands are wider than most of the matrices.
  ...[1, 2, 9, 24, 25, 49, 70].flatMap((n) =>
    [[0, 0], [0, 3], [2, 0], [2, 2], [8, 7], [23, 9], [24, 0], [24, 30], [80, 75]].map((
      [KL, KU],
    ) => [n, KL, KU, 1 + (n + KL) % 10])
  ),
  [481, 25, 24, 1],
  [600, 30, 31, 9],
]);

test('dgbsv: known values', (t) => {
  for (const order of ORDERS) {
    const [AB, LDAB] = stored(order, [[NaN, NaN, NaN], [NaN, 4, 5], [0, 2, 3], [1, 1, NaN]]);
    const [IPIV, B] = [new Int32Array(3), [8, 20, 11]];
    t.equal(dgbsv(order, 3, 1, 1, 1, AB, LDAB, IPIV, B, order === 'row-major' ? 1 : 3), 0);
    t.deepEqual([B, [...IPIV]], [[1, 2, 3], [1, 1, 2]]);
    t.deepEqual([...AB], [...stored(order, [[NaN, NaN, 5], [NaN, 2, 0], [1, 4, 3], [0, 0.25, NaN]])[0]],
      "LAPACK's factors");
  }
  const AB = ['unset', 'unset', 1, 2, 'unset', 2, 4, 'unset'];
  const B = [5, 7];
  t.equal(dgbsv('column-major', 2, 1, 1, 1, AB, 4, new Int32Array(2), B, 2), 2, 'a singular matrix');
  t.deepEqual([AB, B], [['unset', 'unset', 2, 0.5, 'unset', 4, 0, 'unset'], [5, 7]], 'leaves B, and any corners');
  t.end();
});

test('dgbsv: zero pivots and ties, by columns and by panels', (t) => {
  const agrees = comparer(dgbsv.ndarray, described.definition, nearlySame);
  for (const KL of [2, 30]) {
    const dice = diceOf(KL, 'column-major');
    const callOn = (at) => described.callOn(dice, KL, KL, grid(60, 60, at), drawn(60, 1, dice.uniform));
    const withZeros = (k) => (i, j) => (j === k || j === 59 ? 0 : dice.uniform() + (i === j ? 70 : 0));
    agrees(t, `columns of zeros, KL = ${KL}`, [0, 23, 24, 59].map((k) => callOn(withZeros(k))));
    agrees(t, 'all zeros, and a lower triangle of ones', [callOn(() => 0), callOn((i, j) => Number(i >= j))]);
  }
  t.end();
});
