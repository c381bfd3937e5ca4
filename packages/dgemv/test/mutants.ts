import { LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a dropped column', `${LINALG_C}multiply/kernels/gemv.h`, 'int k = 1; k < fused', 'int k = 2; k < fused'],
  ['a strided y not copied back', `${LINALG_C}multiply/gemv.h`, 'if (is_output)', 'if (is_output && i == 0)'],
  ['NaN kept where beta is 0', `${LINALG}basics/scale.ts`, 'factor === 0 ? 0 :', ''],
  ['the wrong length for a transpose', `${LINALG}routines/gemv-forms.ts`, 'startOf(turns ? N : M',
    'startOf(turns ? M : N'],
];
