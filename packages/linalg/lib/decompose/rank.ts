import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { inSafeRange, rankOf, singularValuesOf, toleranceOf } from '../shared/decompositions/singular.ts';
import { readFinite } from '../values/read.ts';
import type { Tolerance } from '../values/types.ts';

/**
 * Counts the independent columns.
 *
 * @param A - a matrix
 * @param options - the tolerance below which a singular value counts as zero
 *
 * @example
 * console.log(rank([[1, 2], [2, 4]])); // => 1
 */
export function rank(A: MatrixInput, options: Tolerance = {}): number {
  checkSurplus('rank', arguments, 2);
  const given = readFinite('rank', 'A', A);
  const tolerance = toleranceOf('rank', given, options);
  return rankOf(singularValuesOf('rank', inSafeRange(given).scaled), tolerance);
}
