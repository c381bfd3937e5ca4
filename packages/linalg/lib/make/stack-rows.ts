import { checkEnd, type Input } from '@strided/internal-input';
import { stacked } from '../shared/arrays/stacking.ts';
import type { Matrix } from '../values/matrix-class.ts';

/**
 * Joins matrices and vectors one below another. A vector is one row.
 *
 * @param list - the matrices and vectors
 *
 * @example
 * console.log(stackRows([[[1, 2], [3, 4]], [5, 6]]).column(0).join(' ')); // => 1 3 5
 */
export function stackRows(list: readonly Input[]): Matrix {
  checkEnd('stackRows', arguments, 1);
  return stacked('stackRows', list, true);
}
