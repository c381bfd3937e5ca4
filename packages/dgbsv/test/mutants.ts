import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['swaps left in the panel', `${LINALG_C}banded/band-lu.h`, 'k > 0; k--', 'k > 1; k--'],
  ['the fill not updated', `${LINALG_C}banded/band-lu.h`, 'pivots[k] + upper + 1', 'k + upper + 1'],
  ['the fill not cleared', `${LINALG}banded/band-lu.ts`, 'i < j - upper;', 'i < j - upper - 1;'],
  ['corners written', 'lib/native.ts', 'AB.written =', 'void'],
];
