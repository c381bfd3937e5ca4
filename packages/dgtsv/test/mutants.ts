import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a swap only for a zero', `${LINALG_C}banded/tridiagonal-solve.h`, 'absolute(below) > absolute(pivot)',
    '(pivot == 0 && below != 0)'],
  ['the second diagonal lost between blocks', `${LINALG_C}banded/tridiagonal-solve.h`, 'end + 1 < x.rows ?', '0 ?'],
  ['a zero pivot missed', `${LINALG}banded/tridiagonal-solve.ts`, 'pivot === 0 ? n : 0', '0'],
];
