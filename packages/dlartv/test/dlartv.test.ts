import test from 'tape';
import dlartv from '@strided/dlartv';
import { comparer, each } from '../../../tools/testing/oracles/compare.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { LANES, MARKER, SIZES, padded, vector } from '../../../tools/testing/inputs/strided-views.ts';
import * as described from './definition.ts';

const { definition } = described;
const agrees = comparer(dlartv.ndarray, definition);

// Every product of these is rounded, so a fused multiply-add would show.
const inexact = (seed) => (i) => ((i * 37 + seed * 11) % 101 - 50) / 53;

const call = (N, strides,
  lane) => [N,
  ...strides.flatMap((stride, k) => vector(N, inexact(k), stride, k < 2 ? MARKER : NaN, k === 0 ? lane : k))];

testContract(test, 'dlartv', dlartv, described);

test('dlartv: known values', (t) => {
  for (const n of [2, 1000]) {
    // A vector that is walked backwards has its values at the far end.
    const atEnd = (values) => padded(values.toReversed(), n).reverse();
    let X = atEnd([1, 1]);
    let Y = padded([1, 1], n);
    t.equal(dlartv(n, X, -1, Y, 1, padded([1, 1], n), padded([0.5, 0.4], n), 1), X);
    t.deepEqual([...X.slice(-2), ...Y.slice(0, 2)], [1.4, 1.5, 0.5, 0.6]);

    [X, Y] = [padded([1, 2], n), padded([3, 4], n)];
    dlartv(n, X, 1, Y, 1, atEnd([0, 1]), atEnd([1, 0]), -1);
    t.deepEqual([...X.slice(0, 2), ...Y.slice(0, 2)], [1, 4, 3, -2]);
  }
  t.deepEqual(dlartv(2, [0, 0], 1, [3, 4], -1, [0], [1], 0), [4, 3], 'a negative strideY, and one rotation for all');
  t.deepEqual(dlartv(-1, [1], 1, [2], 1, [0], [1], 1), [1], 'a negative N does nothing');
  t.end();
});

test('dlartv: every size, stride and alignment', (t) => {
  agrees(t, 'unit strides', each([SIZES, LANES], (N, lane) => call(N, [1, 1, 1, 1], lane)));
  agrees(t, 'each direction',
    each([SIZES.slice(0, 36), ...Array(4).fill([1, -1])], (N, ...strides) => call(N, strides, N % 7)));
  for (
    const strides of [[2, 2, 2, 2], [3, -2, 1, 1], [1, 1, 0, 0], [0, 1, 1, 1], [1, 0, 1, -1], [0, 0, 0, 0], [1, 1, 1,
      2]]
  ) {
    agrees(t, `strides ${strides}`, each([SIZES], (N) => call(N, strides, N % 7)));
  }
  agrees(t, 'long vectors with gaps', each([[[2, 2, 2, 2], [3, -2, 1, 1]]], (strides) => call(33001, strides, 1)));
  t.end();
});

test('dlartv: overlapping arrays give the result of the plain loop', (t) => {
  const N = 20;
  const shifts = SIZES.slice(0, 47).map((k) => k - 23);
  for (const [first, second] of [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3]]) {
    agrees(t, `${'XYCS'[first]} and ${'XYCS'[second]}`,
      each([shifts, [[1, 1], [1, -1], [-1, -1], [2, 2], [2, 1]]], (shift, [a, b]) => {
        const args = call(N, [1, 1, 1, 1], 0);
        const shared = Float64Array.from({ length: 160 }, (_, i) => inexact(5)(i));
        args.splice(1 + 3 * first, 3, shared, a, 70);
        args.splice(1 + 3 * second, 3, shared.subarray(2), b, 68 + shift);
        return args;
      }));
  }
  t.end();
});
