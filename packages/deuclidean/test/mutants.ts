import { HEADERS, HELPERS } from '../../../tools/testing/mutate.ts';

export default [
  ['a tail one short', `${HEADERS}fold.h`, 'PART(0, n - i)', 'PART(0, n - i - 1)'],
  ['a head in the wrong place on the ring', `${HEADERS}fold.h`,
    'acc[count - 1] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, 0',
    'acc[0] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, 0'],
  ['y not advanced between blocks', `${HEADERS}fold.h`, 'y + i * sy : y', 'y : y'],
  ['an underflowed sum trusted', `${HEADERS}fold.h`, 'sum > 1e-270', 'sum > 0'],
  ['no blocks', `${HEADERS}fold.h`, '(512 * 4 * W)', '(1 << 30)'],
  ['a NaN in y missed', 'src/kernel.h', ' || FN(has_nan)(n, y, sy)', ''],
  ['y not turned with x', 'src/deuclidean.c', 'y + (N - 1) * sy, -sy', 'y, sy'],
  ['a lost term', 'lib/base.ts', '(g * g + h * h)', '(g * g)'],
  ['one index for different strides', 'lib/base.ts', ' && sx === sy', ''],
  ['halves that overlap', 'lib/base.ts', 'ix + half * sx', 'ix + (half - 1) * sx'],
  ['an overflowed sum trusted', `${HELPERS}sums.ts`, ' && sum < Infinity', ''],
  ['the far end not probed', `${HELPERS}views.ts`, ' && x[offset + (N - 1) * stride] !== undefined', ''],
];
