import test from 'tape';
import daxpy from '@strided/daxpy';
import { testAssignments } from '../../../tools/testing/suites/assignments.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'daxpy', daxpy, described);
testAssignments(test, daxpy, described);

test('daxpy: known values', (t) => {
  t.deepEqual(daxpy(3, 2, [5], 0, [1, 2, 3], 1), [11, 12, 13]);
  t.deepEqual(daxpy(2, 1, [1, 2], -1, [10, 0, 20], 2), [12, 0, 21], 'a negative stride starts at the far end');
  t.deepEqual(daxpy(2, 0, [NaN, 'x'], 1, Object.freeze([1, 2]), 1), [1, 2], 'alpha = 0 reads nothing');
  t.deepEqual(daxpy(-1, 2, [1], 1, [2], 1), [2], 'a negative N does nothing');
  t.end();
});
