import { HELPERS } from '../../../tools/testing/mutate.ts';

export default [
  ['the first vector not searched', 'src/kernel.h', 'if (n < W && !FN(any)(1, p, step, 0, 0))', 'if (n < W)'],
  ['a group one vector short', 'src/kernel.h', 'int k = count - 1; k >= 0', 'int k = count - 1; k >= (count > 1)'],
  ['alignment that skips an element', 'src/kernel.h', 'step) + 1;', 'step) + 2;'],
  ['a gap between bands', 'src/kernel.h', 'end -= height,', 'end -= height + (height > 1),'],
  ['NaN taken for zero', 'src/kernel.h', 'p[(n - 1) * step] == 0.0',
    '!(p[(n - 1) * step] > 0.0 || p[(n - 1) * step] < 0.0)'],
  ['rows with gaps taken as one line', 'src/kernel.h', 's1 == N * s2', 's1 >= N * s2 && s2 == 1'],
  ['a skipped element', 'lib/base.ts', 'at = next - stride', 'at = next - stride - stride'],
  ['a gap between bands', 'lib/base.ts', 'end -= height,', 'end -= height + Number(height > 1),'],
  ['the wrong corner', 'lib/ndarray.ts', 'A[bottom + (N - 1) * s2]', 'A[ia + (N - 1) * s2]'],
  ['the last element not probed', 'lib/main.ts', 'if (last !== undefined) ', ''],
  ['the padding taken for the last element', 'lib/main.ts', '(N - 1) * LDA + M - 1', 'N * LDA - 1'],
  ['the last element taken from the wrong order', 'lib/main.ts', '(M - 1) * LDA + N - 1', '(N - 1) * LDA + M - 1'],
  ['a corner not probed', `${HELPERS}views.ts`, ' && A[offset + across] !== undefined', ''],
];
