import { LINALG, SHARED_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a lane not loaded', `${SHARED_C}simd/single/sse2.h`, 'p[0], p[1], p[2], 0', 'p[0], p[1], 0, 0', 'sse2'],
  ['alpha not rounded', `${LINALG}routines/gemv-forms.ts`, 'alpha = Math.fround(alpha);', ''],
];
