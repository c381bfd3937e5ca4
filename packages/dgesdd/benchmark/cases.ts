import { count, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import {
  TALL_SHAPES,
  commonTrials,
  mlDecomposition,
  numpyDecomposition,
  withWork,
} from '../../../tools/bench/decomposition-trials.ts';
import { COLUMN, ROW, headline, inBothLayouts, matrixOf, nested } from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function problem(M: number, order: string, jobz = 'thin', N = M): Problem {
  const a = matrixOf(order, M, N);
  const S = new Float64Array(N);
  const rest = [M, N, ...a, S, ...matrixOf(order, M, N), ...matrixOf(order, N, N)];
  return {
    label: count(M, N),
    args: [order, jobz, ...rest],
    flops: 8 * M * N * N,
    output: [S, a[0]],
    answer: () => S.toSorted(),
    restore: 'each call',
    peers: {
      OpenBLAS: (peers) =>
        withWork(peers, 'dgesdd_', 'nciiaiaaiai', [letter(jobz === 'thin' ? 'S' : 'N'), ...rest], 'uncounted'),
      'ml-matrix': (peers) => mlDecomposition(peers, 'SVD', nested(a[0], M, N)),
      'numpy-ts': (peers) => numpyDecomposition(peers, 'svd', nested(a[0], M, N)),
    },
  };
}

export default {
  typical: () => problem(200, ROW),
  small: () => problem(24, COLUMN),
  trials: [
    headline('SVD of 250 by 250', 'decompose', count(250), () => problem(250, COLUMN)),
    ...commonTrials(problem, (n, order) => problem(n, order, 'no-vectors')),
    ...TALL_SHAPES.flatMap(([M, N]) =>
      inBothLayouts('decompose', 'tall', count(M, N), (order) => problem(M, order, 'thin', N), [['strided',
        'OpenBLAS']])
    ),
  ],
} satisfies Benchmark;
