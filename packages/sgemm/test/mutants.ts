import { LINALG, SHARED_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a wrong shuffle', `${SHARED_C}simd/single/avx2.h`, 'high_top, high_bottom, 0xee', 'high_top, high_bottom, 0xe4',
    'avx2'],
  ['alpha not rounded', `${LINALG}routines/gemm-forms.ts`, 'alpha = Math.fround(alpha);', ''],
];
