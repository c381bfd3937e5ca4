import fc from 'fast-check';
import test from 'tape';
import dlange from '@strided/dlange';
import { largeTest } from '../../../tools/testing/harness/depth.ts';
import { layout, numbers, place, placedMatrix, size, values } from '../../../tools/testing/inputs/arbitraries.ts';
import { difference, each } from '../../../tools/testing/oracles/compare.ts';
import { exact, normFault, rootOfSquares, rounded } from '../../../tools/testing/oracles/exact-arithmetic.ts';
import { sameBitsAs, testProperties, variesByLane } from '../../../tools/testing/suites/properties.ts';
import { NORMS, definition, groupsOf } from './definition.ts';

const calls = fc.tuple(fc.constantFrom(...NORMS), size(50), size(50), values(), layout(), place).map(
  ([norm, M, N, kind, name, where]) => {
    const list = numbers(kind, M * N);
    return [norm, M, N, ...placedMatrix(M, N, (i, j) => list[i * N + j], name, NaN, where)];
  },
);

testProperties(test, 'dlange', dlange.ndarray, calls, (run, before) => {
  if (before[0] === 'max') return sameBitsAs(definition)(run, before);
  const groups = groupsOf(...before);
  const total = before[0] === 'frobenius' ? rootOfSquares : (terms) => rounded(terms.reduce((a, b) => a + b));
  return normFault(run.result, groups.flat(), groups[0]?.length ?? 0,
    () => Math.max(0, ...groups.map((group) => total(group.map(exact)))))
    ?? difference(run, { args: before, result: run.result });
});

test('dlange: the same bits in each lane', (t) => {
  const shapes = [...each([[33, 64, 70, 100, 130, 165], [1, 5], [0, 3], [1, 2, 3, 4]], (...args) => args)];
  for (const norm of NORMS) {
    const varying = shapes.filter(([M, N, padding, seed]) => {
      const A = numbers({ seed, range: [0, 0], specials: [] }, (M + padding) * N);
      return variesByLane(A, (buffer, lane) => dlange.ndarray(norm, M, N, buffer, 1, M + padding, lane));
    });
    t.deepEqual(varying, [], norm);
  }
  t.end();
});

largeTest(test, 'dlange: twenty million equal elements', (t) => {
  const n = 2e7;
  const A = new Float64Array(n + 16).fill(0.1);
  const check = (title, actual, expected, error = 1e-12) => t.ok(Math.abs(actual / expected - 1) < error, title);
  check('frobenius, one line', dlange.ndarray('frobenius', n, 1, A, 1, 1, 0), 0.1 * Math.sqrt(n));
  check('frobenius, many short lines', dlange.ndarray('frobenius', 16, n / 16, A, 1, 15, 0), 0.1 * Math.sqrt(n), 1e-13);
  check('one, along a column', dlange.ndarray('one', n, 1, A, 1, 1, 0), 0.1 * n);
  check('infinity, across columns', dlange.ndarray('infinity', 8, n, A, 0, 1, 0), 0.1 * n);
  t.end();
});
