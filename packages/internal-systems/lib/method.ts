// What the driver asks of a way to store a square matrix, M, and to factor it.
import type { View } from '@strided/internal-algorithms';
import type { Scaling } from '@strided/internal-matrix';

/** A matrix after its scaling, with its sizes. */
export interface Scaled<M> {
  matrix: M;
  scaling: Scaling;
  /** The largest absolute value of each row, of each column, and of all. */
  rowSizes: Float64Array;
  columnSizes: Float64Array;
  largest: number;
  /** The one norm. */
  norm: number;
}

export interface Factors {
  /** An estimate of the reciprocal condition in the one norm, which is 0 after a zero pivot. */
  rcond: number;
  /** Whether the pivots grew so much that a solution needs a check. */
  hasGrown: boolean;
}

/** What solving needs, once there are factors. */
export interface Solver<M, F extends Factors> {
  /** Scales and measures A. It may reuse the memory of an earlier result, `spare`. */
  scale(A: M, scaling: Scaling, spare?: M): Scaled<M>;
  /** B := A^-1*B, for the matrix that was factored. */
  substitute(factors: F, B: View): void;
  /** Y := Y + alpha*A*X */
  addProduct(alpha: number, A: M, X: View, Y: View): void;
  absolute(A: M): M;
}

/** What `factorSystem` needs besides. */
export interface Method<M, F extends Factors> extends Solver<M, F> {
  /** It may overwrite the scaled matrix. A is the matrix before its scaling. */
  factor(scaled: Scaled<M>, A: M): F;
  /** Whether each row of the scaled matrix has an element of this size in a column of its own. It may miss that. */
  hasMatching(A: M, scaling: Scaling, size: number): boolean;
  /** The scaling that comes with the matching of the largest product, or undefined if A's zeros allow no matching. */
  matchingScaling(A: M): Scaling | undefined;
}

/** A scaled matrix and its absolute values, by which each equation is checked. */
export interface Equations<M> {
  matrix: M;
  sizes: M;
}

/** A matrix that is ready to be solved with. */
export interface System<M, F extends Factors> {
  method: Solver<M, F>;
  /** The matrix as it was given. It is read again only if `needsCheck` is set, by the first solve. */
  A: M;
  scaling: Scaling;
  factors: F;
  /** Whether the zeros alone make A singular. The factors then mean nothing. */
  isPatternSingular: boolean;
  needsCheck: boolean;
  equations?: Equations<M>;
}
