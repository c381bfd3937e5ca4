import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['deflation that is too eager', `${LINALG_C}spectral/deflation.h`, '(4 * DBL_EPSILON)', '1e-9'],
  ['a rotated vector that keeps its old rows', `${LINALG_C}spectral/deflation.h`, 'support[equal] = ALL_ROWS',
    '(void)0'],
  ['equal values deflated without a rotation', `${LINALG_C}spectral/deflation.h`,
    'rotate_columns(c.isa, h->V, equal, i, r);', ''],
  ['a bulge that is dropped', `${LINALG}eigenvalues/tridiagonal-qr.ts`, 'bulge = sine * e[k + 1];', 'bulge = 0;'],
];
