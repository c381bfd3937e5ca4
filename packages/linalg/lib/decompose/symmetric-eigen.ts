import dlange from '@strided/dlange';
import { flag, optionsAfter, type MatrixSource } from '@strided/internal-input';
import { symmetricPairs, type Eigenpairs } from '../shared/symmetric-vectors.ts';
import { symmetricPart, type Symmetrize } from '../shared/symmetry.ts';
import { readSquare } from '../values/read.ts';

/**
 * Computes the eigenvalues of a symmetric matrix in ascending order, and their vectors.
 *
 * @param A - a matrix that is symmetric to single precision
 * @param options - with `symmetrize`, A may be any square matrix, and its symmetric part is used
 *
 * @example
 * console.log(symmetricEigen([[2, 2], [0, 2]], { symmetrize: true }).values[1].toFixed(2)); // => 3.00
 */
export function symmetricEigen(A: MatrixSource, options?: Symmetrize): Eigenpairs<Float64Array>;
/**
 * Computes the eigenvalues of a symmetric matrix in ascending order, and their vectors.
 *
 * @param A - a matrix that is symmetric to single precision
 *
 * @example
 * const { values, vectors } = symmetricEigen([[2, 1], [1, 2]]);
 * console.log(values[1].toFixed(2), vectors[1][0].toFixed(2)); // => 3.00 0.71
 */
export function symmetricEigen(A: MatrixSource): Eigenpairs<Float64Array>;
export function symmetricEigen(A: MatrixSource): Eigenpairs<Float64Array> {
  const { symmetrize } = optionsAfter<Symmetrize>('symmetricEigen', arguments, 1, 'symmetrize');
  const force = flag('symmetricEigen', 'symmetrize', symmetrize);
  const square = readSquare('symmetricEigen', A);
  const { rows: n, data } = square;
  // The eigenvalues are no more accurate than the rounding of the largest element.
  const slack = 64 * n * Number.EPSILON * dlange.ndarray('max', n, n, data, n, 1, 0);
  return symmetricPairs('symmetricEigen', symmetricPart('symmetricEigen', square, force, slack));
}
