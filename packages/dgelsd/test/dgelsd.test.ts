import test from 'tape';
import dgelsd from '@strided/dgelsd';
import { EDGES, testShapes } from '../../../tools/testing/inputs/dense-calls.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { rounded, testDecomposition, testSeparateBlocks } from '../../../tools/testing/suites/decompositions.ts';
import * as described from './definition.ts';

testContract(test, 'dgelsd', dgelsd, described);
testShapes(test, dgelsd, described, [
  ...EDGES.filter((n) => n < 42).flatMap((n) => [[n, n, 1], [n + 9, n, 1 + n % 14], [n, 2 * n + 1, 1 + n % 3]]),
  [100, 90, 70],
  [4200, 5, 2],
  [14, 4200, 1],
]);

function fit(A, M, N, b, rcond = -1) {
  const S = new Float64Array(Math.min(M, N));
  const rank = dgelsd('row-major', M, N, 1, A, N, b, 1, S, rcond);
  return { rank, x: b.slice(0, N), S };
}

testDecomposition(test, dgelsd, described, (A, n) => fit(A, n, n, new Float64Array(n)).S);
testSeparateBlocks(test, 'dgelsd', (A, n) => fit(A, n, n, new Float64Array(n)).S);

test('dgelsd: known values', (t) => {
  const solved = (...args) => rounded([fit(...structuredClone(args)).rank, ...fit(...args).x]);
  for (const unit of [1, 2 ** 1021, 2 ** -1070]) {
    t.deepEqual(solved(new Array(6).fill(unit), 3, 2, [unit, 2 * unit, 3 * unit]), [1, 1, 1], `times ${unit}`);
  }
  t.deepEqual(solved([1, 1], 1, 2, [2, null]), [1, 1, 1], 'the rows of B below the right side are not read');
  t.deepEqual(solved([4, 0, 0, 1], 2, 2, [4, 1], 0.25), [1, 1, 0], 'a value at the cut counts as zero');
  t.deepEqual(solved([4, 0, 0, 1], 2, 2, [4, 1], 0.24), [2, 1, 1], 'and one above it does not');
  t.deepEqual(solved([0, 0, 0, 0], 2, 2, [4, 1]), [0, 0, 0], 'an all-zero A');
  t.deepEqual(solved([], 0, 2, [4, 1]), [0, 0, 0], 'an empty A');
  t.throws(() => fit([1], 1, 1, [1], NaN), /^RangeError: dgelsd: rcond must be finite/);
  t.end();
});
