import { count, type Problem } from '../../../tools/bench/cases.ts';
import {
  COLUMN,
  dense,
  headline,
  inBothLayouts,
  inMlMatrix,
  matrixOf,
  nested,
} from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function problem(M: number, N: number, order: string, trans = 'no-transpose', LD?: number): Problem {
  const a = matrixOf(order, M, N, { LD });
  const b = matrixOf(order, M, 1);
  const rest = [M, N, 1, ...a, ...b];
  return {
    label: count(M, N),
    args: [order, trans, ...rest],
    flops: 2 * N * N * (M - N / 3) + 4 * M * N,
    output: [b[0], a[0]],
    compared: N,
    tolerance: 1e-7,
    restore: 'each call',
    peers: {
      OpenBLAS(peers) {
        // More than the workspace that LAPACK asks for.
        const work = new Float64Array(256 * N + 8192);
        return peers.call('OpenBLAS', 'dgels_', 'nciiiaiaiaii', letter(trans), ...rest, work, work.length, 0);
      },
      'ml-matrix': (peers) =>
        inMlMatrix(peers, [nested(a[0], M, N), nested(b[0], M, 1)], (library, A, B) => library.solve(A, B)),
    },
  };
}

const SHAPES = [[100, 10], [2000, 125], [300_000, 50], [2_000_000, 10], [1000, 1000]];

export default dense({
  make: (n, order) => problem(n, n, order),
  variants: {
    transposed: () => problem(1000, 1000, COLUMN, 'transpose'),
    'LDA 1,024': () => problem(1000, 1000, COLUMN, 'no-transpose', 1024),
  },
  more: [
    headline('Fit 125 terms to 2,000 points', 'solve', count(2000, 125), () => problem(2000, 125, COLUMN)),
    ...SHAPES.flatMap(([M, N]) =>
      inBothLayouts('solve', '', M === N ? count(M) : count(M, N), (order) => problem(M, N, order), [['strided',
        'OpenBLAS']])
    ),
    ...inBothLayouts('chromium', '', count(2000, 125), (order) => problem(2000, 125, order), [['wasm', 'ml-matrix'], [
      'wasm',
      'js',
    ]]),
  ],
});
