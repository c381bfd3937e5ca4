import { count, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import { COLUMN, inBothLayouts, matrixOf } from '../../../tools/bench/dense-trials.ts';

/** Random elements in K diagonals on each side, so most steps swap. */
function problem(order: string, N: number, K: number): Problem {
  const ab = matrixOf(order, 3 * K + 1, N);
  const b = matrixOf(order, N, 1);
  const rest = [N, K, K, 1, ...ab, new Int32Array(N), ...b];
  return {
    label: count(N),
    args: [order, ...rest],
    output: [b[0], ab[0]],
    tolerance: 1e-3,
    restore: 'each call',
    peers: { OpenBLAS: (peers) => peers.call('OpenBLAS', 'dgbsv_', 'niiiiaiaaii', ...rest, 0) },
  };
}

export default {
  typical: () => problem(COLUMN, 2000, 100),
  small: () => problem(COLUMN, 100, 4),
  trials: [[1e5, 2], [1e6, 2], [1e4, 20], [1e3, 100], [1e4, 100]].flatMap(([N, K]) =>
    inBothLayouts('solve', `with ${K} diagonals on each side`, count(N), (order) => problem(order, N, K), [['strided',
      'OpenBLAS']])
  ),
} satisfies Benchmark;
