import { argumentsOf, fitsMatrix, isFloat64Array, perform, type InputArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Finds the last non-zero row of a matrix whose element `(i, j)` is at `offsetA + i*strideA1 + j*strideA2`.
 *
 * @param M - number of rows
 * @param N - number of columns
 * @param A - the matrix
 * @param strideA1 - step from one row to the next
 * @param strideA2 - step from one column to the next
 * @param offsetA - index of element `(0, 0)`
 * @returns the zero-based index of that row, or -1 if there is none
 * @throws TypeError if a size, stride or offset is not an integer, or `A` is not numeric
 * @throws RangeError if the matrix leaves its array
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 0, 0, 0); // 3 by 2, by rows
 * console.log(iladlr.ndarray(3, 2, A, 2, 1, 0)); // => 1
 * // Swapping the sizes and the strides finds the last non-zero column.
 * console.log(iladlr.ndarray(2, 3, A, 1, 2, 0)); // => 1
 */
export function ndarray(M: number, N: number, A: InputArray, strideA1: number, strideA2: number,
  offsetA: number): number {
  return isFloat64Array(A) && fitsMatrix(M, N, A, strideA1, strideA2, offsetA)
    ? fromCorners(M, N, A, strideA1, strideA2, offsetA)
    : perform(native, argumentsOf(M, N, A, strideA1, strideA2, offsetA));
}

/** The answer for a sound view. Most matrices end in a non-zero row, and one of its ends shows that. */
export function fromCorners(M: number, N: number, A: Float64Array, s1: number, s2: number, ia: number): number {
  const bottom = ia + (M - 1) * s1;
  return A[bottom + (N - 1) * s2] !== 0 || A[bottom] !== 0 ? M - 1 : search(M, N, A, s1, s2, ia);
}

function search(M: number, N: number, A: Float64Array, s1: number, s2: number, ia: number): number {
  return M * N >= native.from ? native.kernel(M, N, A, s1, s2, ia) : base(M, N, A, s1, s2, ia);
}
