import type { MatrixInput } from '@strided/internal-input';
import { arrayOf, columnOf } from '@strided/internal-matrix';
import { inSafeRange, rankOf, svdOf } from '../base/svd.ts';
import { readWithTolerance, type Tolerance } from './tolerance.ts';

/**
 * Finds orthonormal vectors that span the solutions of `A*x = 0`.
 *
 * @param A - a matrix
 * @param options - the tolerance below which a singular value counts as zero
 *
 * @example
 * const [x] = nullSpace([[3, -4]]);
 * console.log(x[0].toFixed(1), x[1].toFixed(1)); // => 0.8 0.6
 */
export function nullSpace(A: MatrixInput, options?: Tolerance | number): Float64Array[];
export function nullSpace(): Float64Array[] {
  const { A, tolerance } = readWithTolerance('nullSpace', arguments);
  // The thin V of a tall matrix is square already.
  const { S, V } = svdOf('nullSpace', inSafeRange(A).scaled, A.rows < A.columns);
  const first = rankOf(S, tolerance);
  return Array.from({ length: V.columns - first }, (_, k) => arrayOf(columnOf(V, first + k)));
}
