import { HEADERS } from '../../../tools/testing/mutate.ts';

export default [
  ['the wrong triangle', 'src/dtrmv.c', '(uplo == STRIDED_UPPER) == turned', '(uplo == STRIDED_UPPER) != turned'],
  ['a unit diagonal read in the corner', 'src/triangle.h', 'unit ? x[i * sx] :', 'unit && n == 1 ? x[i * sx] :'],
  ['a rectangle one short', 'src/triangle.h', 'forward(dots, N - j,', 'forward(dots, N - j - 1,'],
  ['a triangle that does not turn with its row', 'src/kernel.h', 'v_rotate(sum, lead)', 'sum'],
  ['a triangle one short', 'src/kernel.h', 'count = FUSED - 1 - k', 'count = FUSED - 2 - k'],
  ['a dropped column', 'src/kernel.h', 'for (int k = 1; k < FUSED; k++) sum', 'for (int k = 2; k < FUSED; k++) sum'],
  ['a reversed x taken as contiguous', 'src/dtrmv.c', 'abs64(s1) == 1 && sx == s1', 'abs64(s1) == 1 && abs64(sx) == 1'],
  ['a partial store one too long', `${HEADERS}vector.h`, '((first) + (count))',
    '((first) + (count) + ((first) + (count) < W))'],
  ['the wrong triangle', 'lib/ndarray.ts', '(triangle === UPPER) === transposed',
    '(triangle === UPPER) !== transposed'],
  ['zeros skipped', 'lib/base.ts', '      let at = a;\n      t0',
    '      if (u === 0 && v === 0) continue;\n      let at = a;\n      t0'],
  ['an odd column dropped', 'lib/base.ts', 't2 = A[a + 2 * s1] * x[k];', ''],
  ['aligned rows woven', 'src/kernel.h', '(RUN(sx), sums, lead', '(WEAVING, sums, lead'],
  ['a unit diagonal read', 'lib/base.ts', 'unit ? x3 : A[ia + next] * x3', 'A[ia + next] * x3'],
  ['partial sums kept in a narrow x', 'lib/ndarray.ts', 'fast && Math.abs(s1)', 'Math.abs(s1)'],
];
