import { optionsAt, type MatrixInput } from '@strided/internal-input';
import {
  SYMMETRIC_OPTIONS,
  symmetricProblem,
  type SymmetricOptions,
} from '../shared/decompositions/symmetric-problem.ts';
import { symmetricValues } from '../shared/decompositions/symmetric-vectors.ts';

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
export function symmetricEigenvalues(A: MatrixInput): Float64Array {
  const options = optionsAt<SymmetricOptions>('symmetricEigenvalues', arguments, 1, SYMMETRIC_OPTIONS);
  return symmetricValues('symmetricEigenvalues', symmetricProblem('symmetricEigenvalues', A, options).C);
}
