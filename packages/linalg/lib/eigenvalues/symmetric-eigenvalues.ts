import type { MatrixInput } from '@strided/internal-input';
import { readSymmetricProblem, symmetricValues, type SymmetricOptions } from './symmetric-problem.ts';

/**
 * Computes the eigenvalues of a symmetric matrix alone, in ascending order.
 *
 * @param A - a matrix that is symmetric to single precision
 * @param options - those of `symmetricEigen`
 *
 * @example
 * console.log(symmetricEigenvalues([[2, 0], [0, 6]], { B: [[4, 0], [0, 1]] }).join(' ')); // => 0.5 6
 */
export function symmetricEigenvalues(A: MatrixInput, options?: SymmetricOptions | number): Float64Array;
export function symmetricEigenvalues(): Float64Array {
  return symmetricValues(readSymmetricProblem('symmetricEigenvalues', arguments));
}
