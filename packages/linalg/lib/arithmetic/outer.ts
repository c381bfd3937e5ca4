import { checkIntact, checkSurplus, type Input } from '@strided/internal-input';
import { readVector, repeatedColumns, repeatedRows, targetOf, toMatrix, type Matrix } from '@strided/internal-matrix';
import { PRODUCT, combine } from '../base/kernels/combine.ts';

/**
 * Makes the matrix of each element of one vector times each of another.
 *
 * @param x - a vector, with an element for each row
 * @param y - a vector, with an element for each column
 *
 * @example
 * console.log(outer([1, 2], [3, 4]).data.join(' ')); // => 3 4 6 8
 */
export function outer(x: Input, y: Input): Matrix {
  checkSurplus('outer', arguments, 2);
  const left = readVector('outer', 'x', x);
  const right = readVector('outer', 'y', y);
  checkIntact('outer', 'x', left);
  const target = targetOf('outer', undefined, { rows: left.rows, columns: right.rows });
  return toMatrix(combine(PRODUCT, repeatedRows(right, left.rows), repeatedColumns(left, right.rows), target));
}
