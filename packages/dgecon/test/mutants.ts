import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['no search', `${LINALG_C}solve/inverse-norm.h`, 'tried < MOST_COLUMNS_TRIED', 'tried < 0'],
  ['no scaling', `${LINALG}solve/condition.ts`, 'safeScale(norm)', '1'],
];
