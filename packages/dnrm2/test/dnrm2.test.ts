import test from 'tape';
import dnrm2 from '@strided/dnrm2';
import { SIZES, integers, padded, vector } from '../../../tools/testing/inputs/strided-views.ts';
import { comparer, isNear } from '../../../tools/testing/oracles/compare.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'dnrm2', dnrm2, described);

test('dnrm2: known values', (t) => {
  for (const n of [2, 1000]) {
    const length = (...x) => dnrm2(n, padded(x, n), 1);
    t.ok(isNear(length(3e200, 4e200), 5e200), 'no overflow');
    t.ok(isNear(length(3e-200, 4e-200), 5e-200), 'no underflow');
    t.equal(length(3 * Number.MIN_VALUE, 4 * Number.MIN_VALUE), 5 * Number.MIN_VALUE, 'subnormals');
    t.deepEqual([length(0, -0), length(-Infinity, Infinity), length(Infinity, NaN)], [0, Infinity, NaN]);
  }
  t.deepEqual([dnrm2(2, [3, 9, 4], -2), dnrm2(4, [3], 0), dnrm2(-1, [], 1)], [5, 6, 0]);
  t.equal(dnrm2(2, Float32Array.of(2 ** 24, 1), 1), Math.sqrt(2 ** 48 + 1), 'floats are summed in double precision');
  t.end();
});

test('dnrm2: every size and stride', (t) => {
  const agrees = comparer(dnrm2.ndarray, described.definition);
  for (const stride of [1, -1, 2, -3, 0]) {
    agrees(t, `stride ${stride}`,
      [...SIZES, 4097, 16385].map((N) => [N, ...vector(N, integers(1), stride, NaN, N % 7)]));
  }
  t.end();
});
