import test from 'tape';
import dgesdd from '@strided/dgesdd';
import { EDGES, diceOf, scaled, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { RECTANGULAR, gluedWilkinson, ofEveryKind } from '../../../tools/testing/inputs/spectra.ts';
import { copyArguments, runOn } from '../../../tools/testing/oracles/compare.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { rounded, testDecomposition, testSeparateBlocks } from '../../../tools/testing/suites/decompositions.ts';
import * as described from './definition.ts';

testContract(test, 'dgesdd', dgesdd, described);
testShapes(test, dgesdd, described, [
  ...EDGES.filter((n) => n < 42).flatMap((n) => [[n, n], [n, 1 + n % 7], [1 + n % 13, n]]),
  [59, 40],
  [60, 40],
  [40, 60],
  [60, 40, 0],
  [40, 60, 0],
  [129, 129],
  [4095, 3, 0],
  [4096, 3, 0],
  [14, 4200, 0],
  ...ofEveryKind(RECTANGULAR, [[6, 6], [20, 20], [21, 21], [43, 45], [66, 44], [90, 90]]),
]);

function singularValues(A, M, N = M) {
  const S = new Float64Array(Math.min(M, N));
  dgesdd('row-major', 'no-vectors', M, N, A, N, S, null, NaN, null, -1);
  return S;
}

testDecomposition(test, dgesdd, described, singularValues);
testSeparateBlocks(test, 'dgesdd, no-vectors', singularValues);
testSeparateBlocks(test, 'dgesdd, thin', (A, n) => {
  const S = new Float64Array(n);
  dgesdd('row-major', 'thin', n, n, A, n, S, A.slice(), n, A.slice(), n);
  return S;
});

test('dgesdd: known values', (t) => {
  t.deepEqual(rounded(singularValues([1, 2, 2, 4], 2)), [5, 0], 'outputs that are not asked for are ignored');
  t.deepEqual(rounded(singularValues(new Float64Array(15).fill(1), 3, 5)), rounded([Math.sqrt(15), 0, 0]));
  t.throws(() => singularValues([Infinity, 1, 1, 1], 2), /^RangeError: dgesdd: A\[0\] must be finite/);
  const U = [7, 7, 7, 7];
  dgesdd('row-major', 'full', 2, 0, [], 0, [], U, 2, [], 0);
  t.deepEqual(U, [1, 0, 0, 1], 'the full U of an empty matrix is the identity');
  t.end();
});

// Whether a sloppy solver stops short of such a root depends on rounding, so there are several orders and scales.
test('dgesdd: a root of the secular equation with a second pole just behind its own', (t) => {
  for (const n of [40, 41, 54, 55, 80, 83]) {
    const faults = [1e280, 1e-280, 1.1, 1.3].map((factor) => {
      const args = described.callOn(diceOf(n, 'column-major'), 'thin', scaled(factor, gluedWilkinson(n, n, 1e-8)));
      return described.judge(runOn(dgesdd.ndarray, copyArguments(args)), args);
    });
    t.deepEqual(faults.filter(Boolean), [], `order ${n}`);
  }
  t.end();
});
