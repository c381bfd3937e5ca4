import { LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a reversed x read forward', `${LINALG_C}basics/kernels/assign.h`, 'x.down > 0', '1'],
  ['an overlap given to the built-in copy', 'lib/base.ts', '&& areSeparate(x, y)', ''],
];
