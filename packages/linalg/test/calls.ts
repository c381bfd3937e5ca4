// A sound call of every function, for the tests that must reach them all.
import * as linalg from '@strided/linalg';

/** The arguments of each function, with all that it takes, for a positive definite A and a vector b of its order. */
export function callsOf(A, b) {
  const each = (names, args) => names.split(' ').map((name) => [name, args]);
  return Object.fromEntries([
    ...each('condition determinant diagonalOf eigen eigenvalues inverse lu matrix matrixExponential', [A]),
    ...each('singularValues trace transpose', [A]),
    ...each('cholesky covariance nullSpace pseudoInverse qr rank select svd', [A, {}]),
    ...each('symmetricEigen symmetricEigenvalues', [A, { B: A }]),
    ...each('argmax argmin max mean min standardDeviation sum variance', [A, { per: 'row' }]),
    ...each('add distances divideElements multiply multiplyElements subtract', [A, A, {}]),
    ...each('stackColumns stackRows', [[A, b]]),
    ...each('dot outer', [b, b]),
    ...each('abs clip exp', [A, {}]),
    // The logarithm or the root of a negative element would look like a cell that was never written.
    ...each('log sqrt', [linalg.abs(A), {}]),
    ['addToDiagonal', [A, b, {}]],
    ['diagonal', [b]],
    ['linspace', [0, 1, 3]],
    ['vector', [2, 1]],
    ['identity', [2]],
    ['leastSquares', [A, b, {}]],
    ['map', [A, Math.abs, {}]],
    ['nearest', [b, A, 1, {}]],
    ['norm', [A, 'one', {}]],
    ['pca', [A, 1, {}]],
    ['polynomialFit', [b, b, 1]],
    ['regression', [A, b, { weights: b }]],
    ['revive', [linalg.identity(2).toJSON()]],
    ['scale', [A, 2, {}]],
    ['solve', [A, b]],
    ['solveBanded', [[b], b]],
  ]);
}

export const FUNCTIONS = Object.keys(linalg).filter((name) =>
  /^[a-z]/.test(name) && typeof linalg[name] === 'function'
);
