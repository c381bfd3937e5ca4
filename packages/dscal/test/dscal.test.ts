import test from 'tape';
import dscal from '@strided/dscal';
import { testAssignments } from '../../../tools/testing/suites/assignments.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'dscal', dscal, described);
testAssignments(test, dscal, described);

test('dscal: known values', (t) => {
  t.deepEqual(dscal(3, 2, [1], 0), [8]);
  t.deepEqual(dscal(2, 0, [NaN, 3], 1), [NaN, 0]);
  t.deepEqual([...dscal(1000, 0, new Float64Array(1000).fill(NaN, 999), 1).slice(-2)], [0, NaN]);
  t.deepEqual(dscal(2, 3, [1, 2, 3], -2), [3, 2, 9], 'a negative stride');
  t.end();
});
