import { checkSurplus, type Input } from '@strided/internal-input';
import type { Matrix } from '@strided/internal-matrix';
import { stacked } from './stacking.ts';

/**
 * Joins matrices and vectors side by side. A vector is one column.
 *
 * @param list - the matrices and vectors
 *
 * @example
 * console.log(stackColumns([[[1, 2], [3, 4]], [5, 6]]).row(0).join(' ')); // => 1 2 5
 */
export function stackColumns(list: readonly Input[]): Matrix {
  checkSurplus('stackColumns', arguments, 1);
  return stacked('stackColumns', list, false);
}
