import fc from 'fast-check';
import test from 'tape';
import dnrm2 from '@strided/dnrm2';
import {
  elementsOf,
  numbers,
  place,
  placedVector,
  size,
  stride,
  values,
} from '../../../tools/testing/inputs/arbitraries.ts';
import { difference } from '../../../tools/testing/oracles/compare.ts';
import { exact, normFault, rootOfSquares } from '../../../tools/testing/oracles/exact-arithmetic.ts';
import { testProperties } from '../../../tools/testing/suites/properties.ts';

const calls = fc.tuple(size(300), values(), stride, place)
  .map(([n, kind, step, where]) => [n + 1, ...placedVector(numbers(kind, n + 1), step, NaN, where)]);

testProperties(test, 'dnrm2', dnrm2.ndarray, calls, (run, before) => {
  const x = elementsOf(...before);
  return normFault(run.result, x, x.length, () => rootOfSquares(x.map(exact)))
    ?? difference(run, { args: before, result: run.result });
}, 200);
