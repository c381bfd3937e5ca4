import { HELPERS, LINALG, LINALG_C, SHARED_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['beta applied to each block of the depth', `${LINALG_C}multiply/multiply.h`, ', p->beta = 1', ''],
  ['a small A read as if it had no gaps', `${LINALG_C}multiply/multiply.h`, '{A.data, 1, A.across}',
    '{A.data, 1, A.rows}'],
  ['NaN kept where beta is 0', `${LINALG_C}multiply/kernels/multiply.h`, 'beta == 0 ?', '0 ?'],
  ['a wrong shuffle', `${SHARED_C}simd/avx2.h`, 'odd_top, odd_bottom, 0x31', 'odd_top, odd_bottom, 0x21', 'avx2'],
  ['a lost term', `${LINALG}multiply/tile.ts`, 's23 += a2 * factor;', ''],
  ['an output that is an input let through', `${LINALG}routines/gemm-forms.ts`, '&& areApart(C, offsetC, B, offsetB)',
    ''],
  ['strides that collide let through', `${HELPERS}overlap.ts`, 'return b / divisor < rows',
    'return b < 2 && b / divisor < rows'],
];
