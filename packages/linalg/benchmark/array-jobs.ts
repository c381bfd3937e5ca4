// Whole jobs of arithmetic and reduction.
import { count, random } from '../../../tools/bench/cases.ts';
import type { Job } from '../../../tools/bench/jobs/job.ts';
import { randomMatrix, randomVector, withLinalg, withMlMatrix } from './sides.ts';

const square = (): ReturnType<typeof randomMatrix> => randomMatrix(1000, 1000);
const logistic = (x: number): number => 1 / (1 + Math.exp(-x));

export const arrayJobs: Job[] = [
  {
    case: 'add',
    label: count(1000, 1000),
    inputs: () => ({ A: square(), B: square() }),
    ours: withLinalg(({ add }, { A, B }) => add(A, B)),
    scripts: withMlMatrix(({ Matrix }, { A, B }) => Matrix.add(A, B)),
    python: { NumPy: { run: 'A + B' } },
  },
  {
    case: 'add with into',
    label: count(1000, 1000),
    inputs: () => ({ A: square(), B: square(), C: square() }),
    ours: withLinalg(({ add }, { A, B, C }) => add(A, B, { into: C })),
    python: { NumPy: { run: 'np.add(A, B, out=C)' } },
  },
  {
    case: 'transpose',
    label: count(2000, 2000),
    inputs: () => ({ A: randomMatrix(2000, 2000) }),
    ours: withLinalg(({ transpose }, { A }) => transpose(A)),
    scripts: withMlMatrix((_, { A }) => A.transpose()),
    python: { NumPy: { run: 'np.ascontiguousarray(A.T)' } },
  },
  ...(['exp', 'log'] as const).map((name): Job => ({
    case: `${name} with into`,
    label: count(1e6),
    inputs: () => ({ x: { rows: 1e6, data: random(1e6, 20).map(Math.abs) }, y: randomVector(1e6) }),
    ours: withLinalg((linalg, { x, y }) => linalg[name](x, { into: y })),
    python: { NumPy: { run: `np.${name}(x, out=y)` } },
  })),
  {
    case: 'map, after other functions',
    label: count(1e6),
    inputs: () => ({ x: randomVector(1e6) }),
    ours(inputs, load) {
      for (const f of [Math.abs, Math.cos, (x: number) => x + 1]) {
        withLinalg(({ map }, { x }) => map(x, f))(inputs, load).run();
      }
      return withLinalg(({ map }, { x }) => map(x, logistic))(inputs, load);
    },
    scripts: {
      'plain loop': withLinalg((_, { x }) => {
        const y = new Float64Array(x.length);
        for (let k = 0; k < y.length; k++) y[k] = logistic(x[k]);
        return y;
      }),
    },
  },
  {
    case: 'stackColumns with a vector',
    label: count(200_000, 20),
    inputs: () => ({ X: randomMatrix(200_000, 20), y: randomVector(200_000) }),
    ours: withLinalg(({ stackColumns }, { X, y }) => stackColumns([X, y])),
    python: { NumPy: { run: 'np.column_stack([X, y])' } },
  },
  {
    case: 'sum per row',
    label: count(50_000, 8),
    inputs: () => ({ X: randomMatrix(50_000, 8) }),
    ours: withLinalg(({ sum }, { X }) => sum(X, { per: 'row' })),
    python: { NumPy: { run: 'X.sum(axis=1)' } },
  },
  {
    case: 'X^T*X',
    label: count(100_000, 50),
    headline: 'XᵀX of 100,000 by 50',
    inputs: () => ({ X: randomMatrix(100_000, 50) }),
    ours: withLinalg(({ multiply }, { X }) => multiply(X, X, { transposeA: true })),
    scripts: withMlMatrix((_, { X }) => X.gram()),
    python: { NumPy: { run: 'X.T @ X' } },
  },
  {
    case: 'X*v of floats',
    label: count(100_000, 100),
    inputs: () => ({
      X: { ...randomMatrix(100_000, 100), data: Float32Array.from(randomVector(1e7).data) },
      v: randomVector(100),
    }),
    ours: withLinalg(({ multiply }, { X, v }) => multiply(X, v)),
    python: { NumPy: { run: 'X @ v' } },
  },
  {
    case: 'mean per column',
    label: count(100_000, 100),
    inputs: () => ({ X: randomMatrix(100_000, 100) }),
    ours: withLinalg(({ mean }, { X }) => mean(X, { per: 'column' })),
    scripts: withMlMatrix((_, { X }) => X.mean('column')),
    python: { NumPy: { run: 'X.mean(axis=0)' } },
  },
  {
    case: 'variance per column',
    label: count(100_000, 100),
    headline: 'Variance of each column of 100,000 by 100',
    inputs: () => ({ X: randomMatrix(100_000, 100) }),
    ours: withLinalg(({ variance }, { X }) => variance(X, { per: 'column' })),
    scripts: withMlMatrix((_, { X }) => X.variance('column')),
    python: { NumPy: { run: 'X.var(axis=0, ddof=1)' } },
  },
  {
    case: 'covariance',
    label: count(100_000, 50),
    inputs: () => ({ X: randomMatrix(100_000, 50) }),
    ours: withLinalg(({ covariance }, { X }) => covariance(X)),
    python: { NumPy: { run: 'np.cov(X, rowvar=False)' } },
  },
];
