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
import { letter } from '../../../tools/peers/letter.ts';

const PLAIN = 'no-transpose';
const TURNED = 'transpose';

/** Only a square product may have transposes or a leading dimension. */
function problem(order: string, [M, N, K]: number[], transA = PLAIN, transB = PLAIN, LD?: number): Problem {
  const a = matrixOf(order, M, K, { LD });
  const b = matrixOf(order, K, N, { LD });
  const c = matrixOf(order, M, N, { LD });
  const rest = [M, N, K, 1, ...a, ...b, 0, ...c];
  const args = [order, transA, transB, ...rest];
  const factors = (): number[][][] => [nested(a[0], M, K), nested(b[0], K, N)];
  return {
    label: count(M, N, K),
    args,
    flops: 2 * M * N * K,
    output: [c[0]],
    peers: {
      OpenBLAS: (peers) => peers.call('OpenBLAS', 'dgemm_', 'ncciiidaiaidai', letter(transA), letter(transB), ...rest),
      stdlib: (peers) => [peers.require('@stdlib/blas-base-dgemm'), ...args],
      'numpy-ts': (peers) => inNumpyTs(peers, factors(), (np, A, B) => np.matmul(A, B)),
      'ml-matrix': (peers) => inMlMatrix(peers, factors(), (_, A, B) => A.mmul(B)),
    },
  };
}

const make = (n: number, order: string): Problem => problem(order, [n, n, n]);
const large = [1000, 1000, 1000];
const thin = [0, 1, 2].flatMap((side) => [1, 4, 16].map((n) => large.with(side, n)));

export default dense({
  make,
  nearSizes: true,
  threaded: [200, 2000],
  variants: {
    'A transposed': () => problem(COLUMN, large, TURNED),
    'B transposed': () => problem(COLUMN, large, PLAIN, TURNED),
    'both transposed': () => problem(COLUMN, large, TURNED, TURNED),
    'LD 1,024': () => problem(COLUMN, large, PLAIN, PLAIN, 1024),
    'LD 1,024, both transposed': () => problem(COLUMN, large, TURNED, TURNED, 1024),
  },
  more: [
    headline('Multiply 250 by 250', 'solve', count(250), () => make(250, COLUMN)),
    ...thin.flatMap((shape) =>
      inBothLayouts('solve', 'thin', count(...shape), (order) => problem(order, shape), [['strided', 'OpenBLAS']])
    ),
    ...inBothLayouts('solve', 'without C', '500', (order) => make(500, order), [['js', 'stdlib']]),
    ...inBothLayouts('tiny', '', '4', (order) => make(4, order), [['strided', 'stdlib']]),
    ...inBothLayouts('chromium', '', '500', (order) => make(500, order), [['wasm', 'numpy-ts'], ['wasm', 'ml-matrix'], [
      'wasm',
      'js',
    ]]),
    ...sweep(make, 'BLIS'),
  ],
});
