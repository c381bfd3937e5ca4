import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a value at the cut that counts', `${LINALG_C}svd/least-norm.h`, 'd[i] > cut', 'd[i] >= cut'],
  ['a solution that is not the least', `${LINALG}svd/least-norm.ts`, 'scale(0, block(B, n, 0));', ''],
];
