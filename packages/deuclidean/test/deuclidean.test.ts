import test from 'tape';
import deuclidean from '@strided/deuclidean';
import { comparer, each, isNear } from '../../../tools/testing/compare.ts';
import { testContract, testOtherArrays } from '../../../tools/testing/contract.ts';
import { LANES, SIZES, integers, padded, vector } from '../../../tools/testing/views.ts';
import { definition, samples } from './definition.ts';

const agrees = comparer(deuclidean.ndarray, definition);
const call = (N, strideX, strideY,
  lane) => [N, ...vector(N, integers(1), strideX, NaN, lane), ...vector(N, integers(2), strideY, NaN, 3)];

testContract(test, 'deuclidean', deuclidean, samples, NaN);
testOtherArrays(test, 'deuclidean', deuclidean, definition, samples.ndarray, ['x', 'y'], []);

test('deuclidean: known values', (t) => {
  for (const n of [0, 1000]) {
    const distance = (x, y) => deuclidean(n || x.length, padded(x, n), 1, padded(y, n), 1);
    t.equal(distance([1, 2, 2, -7, -2, 3, 4, 2], [2, 1, 2, 1, -2, 2, 3, 4]), Math.sqrt(72));
    t.ok(isNear(distance([3e200, 4e200], [0, 0]), 5e200), 'no overflow');
    t.ok(isNear(distance([3e-200, 4e-200], [0, 0]), 5e-200), 'no underflow');
    t.equal(distance([3 * Number.MIN_VALUE, 0], [0, 4 * Number.MIN_VALUE]), 5 * Number.MIN_VALUE, 'subnormals');
    t.equal(distance([Number.MAX_VALUE], [0]), Number.MAX_VALUE, 'the largest distance');
    t.equal(distance([Number.MAX_VALUE], [-Number.MAX_VALUE]), Infinity, 'a distance beyond it');
    t.equal(distance([1e300, 1e-300], [1e300, 0]), 1e-300, 'huge elements that cancel');
    t.equal(distance([1, 2], [1, 2]), 0, 'equal vectors');
  }
  t.equal(deuclidean.ndarray(3, padded([1, 2, 3, 4, 5, 6], 0), 2, 1, padded([7, 8, 9, 10, 11, 12], 0), -1, 5),
    Math.sqrt(165));
  t.equal(deuclidean.ndarray(500, padded([1, 2, 3, 4, 5, 6], 1000), 2, 1, padded([12, 11, 10], 500).reverse(), -1, 499),
    Math.sqrt(165));
  t.end();
});

test('deuclidean: the main form', (t) => {
  t.equal(deuclidean(3, [1, 2, 3], -1, [3, 0, 2, 0, 5], 2), 4, 'a negative strideX starts at the far end');
  t.equal(deuclidean(3, [1, 2, 3], 1, [3, 0, 2, 0, 5], -2), 4, 'so does a negative strideY');
  t.equal(deuclidean(1, Float64Array.of(4), -1e300, Float64Array.of(1), 1e300), 3, 'the stride of one element is free');
  for (const N of [0, -1]) t.equal(deuclidean(N, [], -1, [], 1), NaN, `N = ${N}`);
  t.end();
});

test('deuclidean: every size, stride and alignment', (t) => {
  for (const strides of [[1, 1], [1, -1], [-1, 1], [-1, -1], [2, 1], [1, -3], [-2, 2], [0, 1], [1, 0], [0, 0]]) {
    agrees(t, `strides ${strides}`, each([SIZES, LANES], (N, lane) => call(N, ...strides, lane)));
  }
  agrees(t, 'around the ends of blocks',
    each([[2048, 4096, 8192, 16384, 32768], [-1, 0, 1], [1, -1, 2]], (N, d, stride) => call(N + d, 1, stride, 3)));
  t.end();
});

test('deuclidean: a special value in every place', (t) => {
  const N = 75;
  const cases = [[NaN, 1, NaN], [1, NaN, NaN], [-Infinity, 1, Infinity], [1, Infinity, Infinity], [Infinity, Infinity,
    Infinity], [1e200, 0, 1e200]];
  for (const [a, b, expected] of cases) {
    const results = Array.from({ length: N },
      (_, k) => deuclidean(N, new Float64Array(N).fill(a, k, k + 1), 1, new Float64Array(N).fill(b, k, k + 1), 1));
    t.deepEqual([...new Set(results)], [expected], `${a} and ${b}`);
  }
  t.equal(deuclidean(N, padded([Infinity], N), 1, padded([], N).fill(NaN, N - 1), 1), NaN, 'NaN wins over Infinity');
  t.end();
});
