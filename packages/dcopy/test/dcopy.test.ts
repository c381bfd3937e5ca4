import test from 'tape';
import dcopy from '@strided/dcopy';
import { testAssignments } from '../../../tools/testing/suites/assignments.ts';
import { testContract } from '../../../tools/testing/suites/contract.ts';
import * as described from './definition.ts';

testContract(test, 'dcopy', dcopy, described);
testAssignments(test, dcopy, described);

test('dcopy: known values', (t) => {
  const a = [1, 2, 3, 4];
  t.deepEqual(dcopy.ndarray(3, a, 1, 0, a, 1, 1), [1, 1, 1, 1]);
  t.deepEqual(dcopy(3, [1, 2, 3], -1, new Array(3), 1), [3, 2, 1], 'y is not read');
  t.deepEqual(dcopy(3, [1, 2, 3], 1, [0], 0), [3], 'the last element stays');
  t.end();
});
