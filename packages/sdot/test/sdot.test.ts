import test from 'tape';
import sdot from '@strided/sdot';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import { testDots } from '../../../tools/testing/suites/dots.ts';
import * as described from './definition.ts';

testContract(test, 'sdot', sdot, described);
testDots(test, sdot, described);

test('sdot: floats', (t) => {
  t.equal(sdot(2 ** 25, Float32Array.of(1), 0, Float32Array.of(1), 0), 2 ** 25, 'a long sum does not stall');
  t.equal(sdot(2, Float64Array.of(1 + 2 ** -30, 1), 1, [1, -1], 1), 0, 'other arrays are rounded first');
  t.equal(sdot(2, [1e30, 1e30], 1, [1e30, -1e30], 1), 0, 'a term may be beyond any float');
  t.equal(sdot(1, [1e30], 1, [1e30], 1), Infinity, 'but not the result');
  t.end();
});
