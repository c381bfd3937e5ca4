import { count, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import {
  commonTrials,
  mlDecomposition,
  numpyDecomposition,
  withWork,
} from '../../../tools/bench/decomposition-trials.ts';
import { COLUMN, ROW, headline, matrixOf, nested } from '../../../tools/bench/dense-trials.ts';
import { letter } from '../../../tools/peers/letter.ts';

function problem(n: number, order: string, jobz = 'compute-vectors'): Problem {
  const a = matrixOf(order, n, n, { diagonal: 0.5 });
  const W = new Float64Array(n);
  const rest = [n, ...a, W];
  return {
    label: count(n, n),
    args: [order, jobz, 'lower', ...rest],
    flops: 4 * n ** 3,
    output: [W, a[0]],
    restore: 'each call',
    peers: {
      OpenBLAS: (peers) =>
        withWork(peers, 'dsyevd_', 'ncciaia', [letter(jobz === 'no-vectors' ? 'N' : 'V'), letter('lower'), ...rest],
          'counted'),
      'ml-matrix': (peers) => mlDecomposition(peers, 'EVD', nested(a[0], n, n)),
      'numpy-ts': (peers) => numpyDecomposition(peers, 'eigh', nested(a[0], n, n)),
    },
  };
}

export default {
  typical: () => problem(300, ROW),
  small: () => problem(24, COLUMN),
  trials: [
    headline('Eigenvectors of a symmetric 250 by 250', 'decompose', count(250), () => problem(250, COLUMN)),
    ...commonTrials(problem, (n, order) => problem(n, order, 'no-vectors')),
  ],
} satisfies Benchmark;
