import { block, transposed } from '@strided/internal-algorithms';
import type { MatrixInput } from '@strided/internal-input';
import { mapped, product, representable, timesPowerOfTwo, toMatrix, type Matrix } from '@strided/internal-matrix';
import { inSafeRange, rankOf, svdOf } from '../base/svd.ts';
import { readWithTolerance, type Tolerance } from './tolerance.ts';

/**
 * Computes Moore and Penrose's pseudoinverse.
 *
 * @param A - a matrix
 * @param options - the tolerance below which a singular value counts as zero
 *
 * @example
 * console.log(pseudoInverse([[3, 4]]).get(1, 0).toFixed(2)); // => 0.16
 */
export function pseudoInverse(A: MatrixInput, options?: Tolerance | number): Matrix;
export function pseudoInverse(): Matrix {
  const { A, tolerance } = readWithTolerance('pseudoInverse', arguments);
  const { scaled, exponent } = inSafeRange(A);
  const { U, S, V } = svdOf('pseudoInverse', scaled);
  const k = rankOf(S, tolerance);
  // V*S^-1*U^T, of the first k singular values
  const divided = mapped(block(V, 0, 0, V.rows, k), (element, _, j) => element / S[j]);
  const inverse = product(divided, transposed(block(U, 0, 0, U.rows, k)));
  return toMatrix(representable('pseudoInverse', timesPowerOfTwo(inverse, exponent)));
}
