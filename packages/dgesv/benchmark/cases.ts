import { count, type Problem } from '../../../tools/bench/cases.ts';
import {
  COLUMN,
  dense,
  headline,
  inBothLayouts,
  inMlMatrix,
  inNumpyTs,
  matrixOf,
  nested,
  sweep,
} from '../../../tools/bench/dense-trials.ts';

function problem(n: number, order: string, LD = n): Problem {
  const a = matrixOf(order, n, n, { LD });
  const b = matrixOf(order, n, 1);
  const rest = [n, 1, ...a, new Int32Array(n), ...b];
  const system = (): number[][][] => [nested(a[0], n, n), nested(b[0], n, 1)];
  return {
    label: count(n, n),
    args: [order, ...rest],
    flops: 2 * n ** 3 / 3 + 2 * n * n,
    output: [b[0], a[0]],
    tolerance: 1e-7,
    restore: 'each call',
    peers: {
      OpenBLAS: (peers) => peers.call('OpenBLAS', 'dgesv_', 'niiaiaaii', ...rest, 0),
      'numpy-ts': (peers) => inNumpyTs(peers, system(), (np, A, B) => np.linalg.solve(A, B)),
      'ml-matrix': (peers) => inMlMatrix(peers, system(), (library, A, B) => library.solve(A, B)),
    },
  };
}

export default dense({
  make: problem,
  nearSizes: true,
  threaded: [2000],
  variants: { 'LDA 1,024': () => problem(1000, COLUMN, 1024) },
  more: [
    headline('Solve 250 equations', 'solve', count(250), () => problem(250, COLUMN)),
    ...inBothLayouts('solve', 'without C', '500', (order) => problem(500, order), [['js', 'ml-matrix']]),
    ...inBothLayouts('tiny', '', '4', (order) => problem(4, order), [['strided', 'ml-matrix']]),
    ...inBothLayouts('chromium', '', '500', (order) => problem(500, order), [['wasm', 'numpy-ts'], ['wasm',
      'ml-matrix'], ['wasm', 'js']]),
    ...sweep(problem),
  ],
});
