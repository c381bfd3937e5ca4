import { LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a fused multiply-add', `${LINALG_C}basics/kernels/assign.h`, 'alpha * v + V(read)(at(y, i, 0), y.down, count)',
    'V(muladd)(alpha, v, V(read)(at(y, i, 0), y.down, count))', 'avx2'],
  ['an overlap missed', `${LINALG_C}basics/assign.h`, 'are_one || are_apart(x, y)', '1'],
  ['x read where alpha is 0', 'lib/base.ts', 'if (alpha === 0) return;', ''],
];
