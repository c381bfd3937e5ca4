// Whole jobs on tall data. Two of them come at ten times the rows too, to show how time and memory grow.
import { count } from '../../../tools/bench/cases.ts';
import type { Data, Job } from '../../../tools/bench/jobs/job.ts';
import { randomMatrix, randomVector, withLinalg, withMlMatrix } from './sides.ts';

function leastSquaresJob(rows: number): Job {
  return {
    case: 'leastSquares',
    label: count(rows, 20),
    inputs: () => ({ A: randomMatrix(rows, 20), b: randomVector(rows) }),
    ours: withLinalg(({ leastSquares }, { A, b }) => leastSquares(A, b).x),
    python: { NumPy: { run: 'np.linalg.lstsq(A, b)[0]' } },
  };
}

/** Samples on an offset, whose first columns vary most. */
function samples(rows: number, columns: number, Kind: typeof Float64Array | typeof Float32Array): Data {
  const { data } = randomMatrix(rows, columns);
  return { rows, columns, data: new Kind(data.map((x, k) => 3 + x * (1 + 8 / (1 + k % columns)))) };
}

function pcaJob(rows: number, columns: number, isSingle = false): Job {
  return {
    case: isSingle ? 'pca of floats' : 'pca',
    label: count(rows, columns),
    inputs: () => ({ X: samples(rows, columns, isSingle ? Float32Array : Float64Array) }),
    ours: withLinalg(({ pca }, { X }) => pca(X, 2).variances),
    python: {
      // This is its fastest exact solver for tall data, and the one that it chooses itself.
      'scikit-learn': {
        setup: 'from sklearn.decomposition import PCA',
        run: "PCA(2, svd_solver='covariance_eigh').fit(X).explained_variance_",
      },
    },
    tolerance: isSingle ? 1e-3 : 1e-9,
  };
}

export const fitJobs: Job[] = [
  {
    ...leastSquaresJob(200_000),
    headline: 'Least squares, 200,000 by 20',
    scripts: withMlMatrix(({ solve }, { A, b }) => solve(A, b)),
  },
  leastSquaresJob(2_000_000),
  {
    case: 'regression',
    label: count(200_000, 20),
    headline: 'Regression with its errors, 200,000 by 20',
    inputs: () => ({ X: randomMatrix(200_000, 20), y: randomVector(200_000) }),
    ours: withLinalg(({ regression }, { X, y }) => regression(X, y).coefficients),
    python: {
      'scikit-learn': {
        setup: 'from sklearn.linear_model import LinearRegression',
        run: 'LinearRegression().fit(X, y).coef_',
      },
    },
  },
  {
    case: 'polynomialFit of degree 5',
    label: count(1e6),
    headline: 'Fit a polynomial to a million points',
    inputs: () => ({ t: randomVector(1e6), y: randomVector(1e6) }),
    ours: withLinalg(({ polynomialFit }, { t, y }) => polynomialFit(t, y, 5).coefficients),
    scripts: withMlMatrix(({ Matrix, solve }, { t, y }) =>
      solve(new Matrix(t.to1DArray().map((x) => [1, x, x * x, x ** 3, x ** 4, x ** 5])), y)
    ),
    python: { NumPy: { run: 'np.polynomial.polynomial.polyfit(t, y, 5)' } },
  },
  { ...pcaJob(20_000, 768), headline: 'PCA of 20,000 by 768' },
  pcaJob(20_000, 768, true),
  {
    ...pcaJob(20_000, 100),
    scripts: withMlMatrix(({ EVD, covariance }, { X }) =>
      new EVD(covariance(X), { assumeSymmetric: true }).realEigenvalues.toReversed().slice(0, 2)
    ),
  },
  pcaJob(200_000, 100),
];
