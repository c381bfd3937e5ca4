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
    ['diagonal', [b]],
    ['identity', [2]],
    ['leastSquares', [A, b, {}]],
    ['map', [A, Math.abs]],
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
