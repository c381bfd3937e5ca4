import { checkSurplus, type Input } from '@strided/internal-input';
import type { Matrix } from '@strided/internal-matrix';
import { stacked } from './stacking.ts';

/**
 * Joins matrices and vectors one below another. A vector is one row.
 *
 * @param list - the matrices and vectors
 *
 * @example
 * console.log(stackRows([[[1, 2], [3, 4]], [5, 6]]).column(0).join(' ')); // => 1 3 5
 */
export function stackRows(list: readonly Input[]): Matrix {
  checkSurplus('stackRows', arguments, 1);
  return stacked('stackRows', list, true);
}
