import { exponentFor, timesPower, type View } from '@strided/internal-algorithms';
import { largestElement } from '@strided/internal-matrix';
import { withValues, type Compressed } from '../base/compressed.ts';

/**
 * A symmetric operator, which is all that Lanczos's method knows of a problem.
 * It looks for the greatest eigenvalues.
 */
export interface Operator {
  order: number;
  /** y := op*x */
  apply(x: View, y: View): void;
  /** The operator is symmetric in the inner product `x^T*B*y`, or without B in the usual one. */
  B: Compressed | undefined;
  /** Whether it is the inverse of a shifted matrix. Its eigenvalues then count by their size, and not by their sign. */
  isInverse: boolean;
  /**
   * Rounding blurs an eigenvalue that is less than the greatest by more than this factor. Such a one waits for a later
   * run, in which the greater ones are deflated.
   */
  range: number;
  /** The residual at which a pair with this eigenvalue is done. Eigenvalues that differ by less are equal. */
  tolerance(value: number): number;
}

/** The residuals that are promised, and those that the iteration aims at, as ratios of the matrix's norm. */
export const PROMISED_RESIDUAL = 1e-10;
export const AIMED_RESIDUAL = 2e-11;

/** This much leaves the aimed residual a few roundings of the greatest eigenvalue. */
export const SAFE_RANGE = 1e4;

/** The length of the longest row, which is at most the two norm. The elements must be safe to square. */
export function normBound({ rows, rowStarts, values }: Compressed): number {
  let most = 0;
  for (let i = 0, p = 0; i < rows; i++) {
    let squares = 0;
    for (const end = rowStarts[i + 1]; p < end; p++) squares += values[p] * values[p];
    most = Math.max(most, squares);
  }
  return Math.sqrt(most);
}

/** A times the power of two that brings its largest element near 1, and the exponent of that power, which is even. */
export function nearUnit(A: Compressed): [scaled: Compressed, exponent: number] {
  const exponent = exponentFor(largestElement(A.values)) & ~1;
  const values = new Float64Array(A.values.length);
  for (let p = 0; p < values.length; p++) values[p] = timesPower(A.values[p], exponent);
  return [withValues(A, values), exponent];
}
