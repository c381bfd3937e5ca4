import { LOADERS, OWN_C, SHARED_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a fused multiply-add', `${OWN_C}dlartv.h`, 'c * x + s * y', 'V(muladd)(c, x, s * y)', 'avx2'],
  ['an overlap of Y and S missed', 'src/run.h', '&& are_apart(Y, S)', ''],
  ['an overlap of one element missed', `${SHARED_C}overlap.h`, '0) < low_b', '0) <= low_b'],
  ['a zero stride vectorised', 'src/run.h', 'X.down != 0 && Y.down != 0', 'X.down != 0'],
  ['S walked like C', 'src/run.h', 'r.s_step == r.c_step', 'abs64(r.s_step) == 1'],
  ['the new x used for y', 'lib/base.ts', 'c * y - s * x', 'c * y - s * X[ix]'],
  ['C and S not started at the far end', 'lib/main.ts', 'startOf(N, strideCS)', '0'],
  ['arrays that overlap, copied apart', `${LOADERS}wasm/working.ts`, '&& mayOverlap(operands)', '&& false', 'wasm'],
];
