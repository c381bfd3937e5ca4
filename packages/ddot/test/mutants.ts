import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a reversed y read forward', `${LINALG_C}norms/kernels/dot.h`, 't->y.step > 0 ?', '1 ?'],
  ['an infinite sum corrected', `${LINALG_C}norms/kernels/fold.h`, 'is_finite(sum) ?', 'sum <= DBL_MAX ?'],
  ['a lost term', `${LINALG}norms/dot.ts`, '(c + d)', 'c'],
  ['no blocks', `${LINALG}norms/dot.ts`, 'N <= BLOCK', 'true'],
];
