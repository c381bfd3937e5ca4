import { checkEnd, type Input } from '@strided/internal-input';
import { stacked } from '../shared/arrays/stacking.ts';
import type { Matrix } from '../values/matrix-class.ts';

/**
 * Joins matrices and vectors side by side. A vector is one column.
 *
 * @param list - the matrices and vectors
 *
 * @example
 * console.log(stackColumns([[[1, 2], [3, 4]], [5, 6]]).row(0).join(' ')); // => 1 2 5
 */
export function stackColumns(list: readonly Input[]): Matrix {
  checkEnd('stackColumns', arguments, 1);
  return stacked('stackColumns', list, false);
}
