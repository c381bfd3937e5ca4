import type { MatrixInput } from '@strided/internal-input';
import { inSafeRange, rankOf, singularValuesOf } from '../base/svd.ts';
import { readWithTolerance, type Tolerance } from './tolerance.ts';

/**
 * Counts the independent columns.
 *
 * @param A - a matrix
 * @param options - the tolerance below which a singular value counts as zero
 *
 * @example
 * console.log(rank([[1, 2], [2, 4]])); // => 1
 */
export function rank(A: MatrixInput, options?: Tolerance | number): number;
export function rank(): number {
  const { A, tolerance } = readWithTolerance('rank', arguments);
  return rankOf(singularValuesOf('rank', inSafeRange(A).scaled), tolerance);
}
