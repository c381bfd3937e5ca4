import type { MatrixInput } from '@strided/internal-input';
import { eigenpairsOf, type Eigenpairs } from '@strided/internal-matrix';
import { readSymmetricProblem, symmetricModes, type SymmetricOptions } from './symmetric-problem.ts';

/**
 * Computes the eigenvalues of a symmetric matrix in ascending order, and their vectors.
 *
 * @param A - a matrix that is symmetric to single precision
 * @param options - with `symmetrize`, A may be any square matrix, and its symmetric part is used. With `B`, it solves
 *   `A*x = value*B*x`.
 *
 * @example
 * console.log(symmetricEigen([[2, 2], [0, 2]], { symmetrize: true }).values[1].toFixed(2)); // => 3.00
 */
export function symmetricEigen(A: MatrixInput, options?: SymmetricOptions): Eigenpairs<Float64Array>;
/**
 * Computes the eigenvalues of a symmetric matrix in ascending order, and their vectors.
 *
 * @param A - a matrix that is symmetric to single precision
 *
 * @example
 * const { values, vectors } = symmetricEigen([[2, 1], [1, 2]]);
 * console.log(values[1].toFixed(2), vectors[1][0].toFixed(2)); // => 3.00 0.71
 */
export function symmetricEigen(A: MatrixInput): Eigenpairs<Float64Array>;
export function symmetricEigen(): Eigenpairs<Float64Array> {
  const { values, X } = symmetricModes(readSymmetricProblem('symmetricEigen', arguments));
  return eigenpairsOf(values, X);
}
