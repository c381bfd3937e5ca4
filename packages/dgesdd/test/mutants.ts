import { LINALG, LINALG_C, SHARED_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['left vectors not rotated in a deflation', `${LINALG_C}spectral/deflation.h`,
    'rotate_columns(c.isa, h->U, equal, i, r);', ''],
  ['a second pole at zero', `${LINALG_C}spectral/deflation.h`, 'is_svd && kept > 1', '0'],
  ['terms that cancel in the secular model', `${LINALG_C}spectral/secular.h`,
    'rest * g + p - (g - offset) * offset * far_slope', 'c * g + p + (g - offset) * (g - offset) * far_slope'],
  ['null vectors not combined', `${LINALG_C}svd/svd-factors.h`, 'rotate_columns(c.isa, V, m, n, r);', ''],
  ['a U that stays in the cells of A', `${LINALG_C}svd/svd.h`, 'copy(c.isa, moved_U, U);', ''],
  ['blocks that are never parted', `${LINALG_C}spectral/blocks.h`, '&& !falls_apart(d, e, last)', ''],
  ['a dense block that is not lifted', `${LINALG_C}spectral/blocks.h`, 'rows == A.rows ?', '1 ?'],
  ['a block that is not lifted', `${LINALG}spectral/blocks.ts`, 'lift = liftFor(norm)', 'lift = 1'],
  ['gaps taken for cells', `${SHARED_C}view.h`, 'A.down == A.columns', 'A.down >= A.columns'],
  ['a negative value without its sign', `${LINALG}svd/bidiagonal-qr.ts`, 'd[j] < 0', 'false'],
];
