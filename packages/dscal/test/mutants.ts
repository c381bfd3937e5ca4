import { LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['gaps missed', `${LINALG_C}basics/assign.h`, 'is_contiguous ? on_vectors', '1 ? on_vectors'],
  ['an element left out', 'lib/base.ts', 'x[at] *= alpha;', ''],
];
