import { count, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import { mlDecomposition, nativeTrials, withWork } from '../../../tools/bench/decomposition-trials.ts';
import { COLUMN, ROW, headline, matrixOf, nested } from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function problem(n: number, order: string): Problem {
  const a = matrixOf(order, n, n);
  const WR = new Float64Array(n);
  const rest = [n, ...a, WR, new Float64Array(n), new Float64Array(1), 1, new Float64Array(n * n), n];
  return {
    label: count(n, n),
    args: [order, 'no-vectors', 'compute-vectors', ...rest],
    flops: 25 * n ** 3,
    output: [WR, a[0]],
    answer: () => WR.toSorted(),
    restore: 'each call',
    peers: {
      OpenBLAS: (peers) => withWork(peers, 'dgeev_', 'ncciaiaaaiai', [letter('N'), letter('V'), ...rest]),
      'ml-matrix': (peers) => mlDecomposition(peers, 'EVD', nested(a[0], n, n)),
    },
  };
}

export default {
  typical: () => problem(200, ROW),
  small: () => problem(24, COLUMN),
  trials: [
    headline('Eigenvectors of any 250 by 250', 'decompose', count(250), () => problem(250, COLUMN)),
    ...nativeTrials('', problem),
  ],
} satisfies Benchmark;
