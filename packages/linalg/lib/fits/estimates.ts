// The coefficients of a regression without a ridge.
import { block, transposed, type View } from '@strided/internal-algorithms';
import {
  clearBelowDiagonal,
  copy,
  copyOf,
  geqrf,
  identityMatrix,
  product,
  spanOf,
  trsm,
  workMatrix,
} from '@strided/internal-matrix';
import { shortestSolution } from './least-norm.ts';
import type { ReducedObservations } from './observations.ts';
import { restricted, type RowSpace } from './row-space.ts';

export interface Estimates {
  /** The coefficients, for R's columns multiplied by 2 to the exponents. */
  y: View;
  exponents: Float64Array;
  /** Their covariance is the residual's variance times G*G^T. A ridge has none. */
  G: View | undefined;
}

/** Reduces the problem of minimising |A*u - b| to T*u = c, for an upper triangular T. It overwrites `[A b]`. */
export function triangularize(augmented: View): { T: View; c: View } {
  const k = augmented.columns - 1;
  geqrf(augmented);
  return { T: clearBelowDiagonal(block(augmented, 0, 0, k, k)), c: block(augmented, 0, k, k, 1) };
}

/** `[A b]`, below `zeroRows` rows of zeros. */
export function augmentedMatrix(A: View, b: View, zeroRows = 0): View {
  const augmented = workMatrix(zeroRows + A.rows, A.columns + 1);
  copy(A, block(augmented, zeroRows, 0, A.rows, A.columns));
  copy(b, block(augmented, zeroRows, A.columns));
  return augmented;
}

/** With dependent columns, they are the coefficients of least norm in the caller's units. */
export function leastSquaresEstimates({ R, z, xExponents }: ReducedObservations, space: RowSpace): Estimates {
  const { exponents, V, rank } = space;
  const A = restricted(R, space);
  if (!V) {
    return { y: trsm('upper', A, copyOf(z)), exponents, G: trsm('upper', A, identityMatrix('regression', rank)) };
  }
  // G := V*T^-1, and y := G*c
  const { T, c } = triangularize(augmentedMatrix(A, z));
  const G = transposed(trsm('lower', transposed(T), copyOf(transposed(V))));
  const y = product(G, c);
  const toCallers = exponents.map((exponent, j) => exponent + xExponents[j]);
  if (rank === 0 || spanOf(toCallers) === 0) return { y, exponents, G };
  return { y: shortestSolution(product(T, transposed(V)), c, toCallers, V, y), exponents, G };
}
