import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { inSafeRange, rankOf, svdOf, toleranceOf } from '../shared/decompositions/singular.ts';
import { readFinite } from '../values/read.ts';
import type { Tolerance } from '../values/types.ts';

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
export function nullSpace(A: MatrixInput, options: Tolerance = {}): Float64Array[] {
  checkSurplus('nullSpace', arguments, 2);
  const given = readFinite('nullSpace', 'A', A);
  const tolerance = toleranceOf('nullSpace', given, options);
  // The thin V of a tall matrix is square already.
  const { S, V } = svdOf('nullSpace', inSafeRange(given).scaled, given.rows < given.columns);
  const first = rankOf(S, tolerance);
  return Array.from({ length: V.columns - first }, (_, k) => V.column(first + k));
}
