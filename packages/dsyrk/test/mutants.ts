import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a part of the columns lost', `${LINALG_C}multiply/gram.h`, 'int k = 0; k < PARTS', 'int k = 1; k < PARTS'],
  ['the other triangle scaled', `${LINALG}multiply/gram.ts`, 'block(C, j, j, C.rows - j, 1)',
    'block(C, 0, j, C.rows, 1)'],
];
