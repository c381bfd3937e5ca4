import {
  checkSurplus,
  denseOf,
  matrixTable,
  refuseShapes,
  type MatrixInput,
  type VectorInput,
} from '@strided/internal-input';
import { checkSize } from '@strided/internal-strided';
import { tabulated } from '../shared/arrays/tabulated.ts';
import { Matrix, newMatrix } from '../values/matrix-class.ts';
import { readVector } from '../values/read.ts';

/**
 * Makes a new `Matrix`, as a copy of anything that looks like one.
 *
 * @param source - an array of rows, or the matrix of another library
 *
 * @example
 * console.log(matrix([[1, 2], [3, 4]]).get(1, 0)); // => 3
 */
export function matrix(source: MatrixInput): Matrix;
/**
 * Makes a new `Matrix` of a given shape.
 *
 * @param rows - its number of rows
 * @param columns - its number of columns
 * @param data - its elements, row after row, which are copied; or a function of the row and the column. Without them it
 *   is zero.
 *
 * @example
 * console.log(matrix(2, 2, [1, 2, 3, 4]).column(1).join(' ')); // => 2 4
 * console.log(matrix(2, 2, (i, j) => i + j).data.join(' ')); // => 0 1 1 2
 */
export function matrix(rows: number, columns: number,
  data?: VectorInput | ((row: number, column: number) => number)): Matrix;
export function matrix(source: MatrixInput | number, columns?: number,
  data?: VectorInput | ((row: number, column: number) => number)): Matrix {
  if (typeof source !== 'number') {
    checkSurplus('matrix', arguments, 1);
    const copy = denseOf('matrix', matrixTable('matrix', 'source', source));
    return new Matrix(copy.rows, copy.columns, copy.data);
  }
  checkSurplus('matrix', arguments, 3);
  checkSize('matrix', 'rows', source);
  checkSize('matrix', 'columns', columns as number);
  if (typeof data === 'function') {
    return new Matrix(source, columns as number, tabulated('matrix', source, columns as number, data));
  }
  const made = newMatrix('matrix', source, columns as number);
  if (data === undefined) return made;
  const elements = readVector('matrix', 'data', data);
  if (elements.rows !== made.data.length) refuseShapes('matrix', 'the matrix', made, 'data', elements);
  made.data.set(elements.data);
  return made;
}
