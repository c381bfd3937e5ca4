import fc from 'fast-check';
import test from 'tape';
import deuclidean from '@strided/deuclidean';
import {
  elementsOf,
  numbers,
  place,
  placedVector,
  size,
  stride,
  values,
} from '../../../tools/testing/inputs/arbitraries.ts';
import { largeTest } from '../../../tools/testing/harness/depth.ts';
import { difference } from '../../../tools/testing/oracles/compare.ts';
import { exact, normFault, rootOfSquares } from '../../../tools/testing/oracles/exact-arithmetic.ts';
import { testProperties, variesByLane } from '../../../tools/testing/suites/properties.ts';

const calls = fc.tuple(size(300), values(), stride, stride, place, place, fc.nat(4)).map(
  ([n, kind, strideX, strideY, placeX, placeY, overlap]) => {
    const N = n + 1;
    const x = placedVector(numbers(kind, N + 1), strideX, NaN, placeX);
    const y = overlap === 0 ? [x[0], x[1], x[2] + x[1]] : placedVector(numbers(kind, N, 1), strideY, NaN, placeY);
    return [N, ...x, ...y];
  },
);

testProperties(test, 'deuclidean', deuclidean.ndarray, calls, (run, before) => {
  const [N] = before;
  const x = elementsOf(N, ...before.slice(1, 4));
  const y = elementsOf(N, ...before.slice(4));
  return normFault(run.result, [...x, ...y], N, () => rootOfSquares(x.map((value, i) => exact(value) - exact(y[i]))))
    ?? difference(run, { args: before, result: run.result });
});

largeTest(test, 'deuclidean: twenty million equal elements', (t) => {
  const N = 2e7;
  const x = new Float64Array(N).fill(0.1);
  const y = new Float64Array(N);
  for (const stride of [1, 0]) {
    t.ok(Math.abs(deuclidean(N, x, stride, y, stride) / (0.1 * Math.sqrt(N)) - 1) < 1e-12, `stride ${stride}`);
  }
  t.end();
});

test('deuclidean: the same bits in each lane', (t) => {
  const y = new Float64Array(300);
  const unstable = [];
  for (let N = 1; N <= 300; N++) {
    const x = numbers({ seed: N, range: [0, 0], specials: [] }, N);
    if (variesByLane(x, (buffer, lane) => deuclidean.ndarray(N, buffer, 1, lane, y, 1, 0))) unstable.push(N);
  }
  t.deepEqual(unstable, []);
  t.end();
});
