import { count, type Problem } from '../../../tools/bench/cases.ts';
import { dense, inBothLayouts, matrixOf } from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

/** A^T*A, for a K by N matrix A. */
function problem(order: string, N: number, K: number): Problem {
  const c = matrixOf(order, N, N);
  const rest = [N, K, 1, ...matrixOf(order, K, N), 0, ...c];
  return {
    label: count(K, N),
    args: [order, 'lower', 'transpose', ...rest],
    flops: N * N * K,
    output: [c[0]],
    peers: {
      OpenBLAS: (peers) =>
        peers.call('OpenBLAS', 'dsyrk_', 'ncciidaidai', letter('lower'), letter('transpose'), ...rest),
    },
  };
}

export default dense({
  make: (n, order) => problem(order, n, n),
  nearSizes: true,
  threaded: [2000],
  more: inBothLayouts('solve', '', count(100_000, 50), (order) => problem(order, 50, 100_000), [['strided',
    'OpenBLAS']]),
});
