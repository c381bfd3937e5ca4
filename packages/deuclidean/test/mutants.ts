import { HELPERS, LINALG, LINALG_C } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['a tail one short', `${LINALG_C}norms/kernels/fold.h`, 't, i, n - i)', 't, i, n - i - 1)'],
  ['a head in the wrong place on the ring', `${LINALG_C}norms/kernels/fold.h`, 'ring[ACCUMULATORS - 1] = V(rotate)',
    'ring[0] = V(rotate)'],
  ['y not advanced between blocks', `${LINALG_C}norms/fold.h`, 'skip(t.y, i)', 't.y'],
  ['an underflowed sum trusted', `${LINALG_C}norms/fold.h`, 'sum > 1e-270', 'sum > 0'],
  ['no blocks', `${LINALG_C}norms/kernels/fold.h`, '(512 * ACCUMULATORS * LANES)', '(1 << 30)'],
  ['a NaN in y missed', `${LINALG_C}norms/distance.h`, '|| has_nan(n, t.y)', ''],
  ['floats read as doubles', `${LINALG_C}norms/kernels/distance.h`, '(n, x, float_y, 1.0)', '(n, x, y, 1.0)'],
  ['a lost term', `${LINALG}norms/distance.ts`, '(g * g + h * h)', '(g * g)'],
  ['one index for different strides', `${LINALG}norms/distance.ts`, '&& sx === sy', ''],
  ['blocks that overlap', 'lib/blocks.ts', 'ix + half * sx', 'ix + (half - 1) * sx'],
  ['an overflowed sum trusted', `${HELPERS}sums.ts`, '&& sum < Infinity', ''],
  ['the far end not probed', `${HELPERS}views.ts`, '&& x[offset + (N - 1) * stride] !== undefined', ''],
];
