import test from 'tape';
import ddot from '@strided/ddot';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { testDots } from '../../../tools/testing/suites/dots.ts';
import * as described from './definition.ts';

testContract(test, 'ddot', ddot, described);
testDots(test, ddot, described);

test('ddot: the error of a long sum stays small', (t) => {
  const N = 2 ** 23;
  t.ok(Math.abs(ddot(N, Float64Array.of(0.1), 0, Float64Array.of(1), 0) / (0.1 * N) - 1) < 1e-13);
  t.end();
});
