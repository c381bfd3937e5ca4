import {
  checkSurplus,
  copyOfTable,
  matrixTable,
  refuseShapes,
  uncleared,
  vectorTable,
  type Input,
  type MatrixInput,
} from '@strided/internal-input';
import { Matrix, toMatrix, zeroMatrix } from '@strided/internal-matrix';
import { checkSize } from '@strided/internal-strided';
import { tabulated } from '../base/tabulated.ts';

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
 * @param data - its elements, row after row, which are copied; one number for all; or a function of the row and the
 *   column. Without them it is zero.
 *
 * @example
 * console.log(matrix(2, 2, [1, 2, 3, 4]).column(1).join(' ')); // => 2 4
 * console.log(matrix(2, 2, (i, j) => i + j).data.join(' ')); // => 0 1 1 2
 */
export function matrix(rows: number, columns: number,
  data?: Input | number | ((row: number, column: number) => number)): Matrix;
export function matrix(source: MatrixInput | number, columns = NaN,
  data?: Input | number | ((row: number, column: number) => number)): Matrix {
  if (typeof source !== 'number') {
    checkSurplus('matrix', arguments, 1);
    return toMatrix(copyOfTable(matrixTable('matrix', 'source', source)));
  }
  checkSurplus('matrix', arguments, 3);
  checkSize('matrix', 'rows', source);
  checkSize('matrix', 'columns', arguments[1]);
  if (typeof data === 'function') return toMatrix(tabulated('matrix', source, columns, data));
  if (data === undefined) return toMatrix(zeroMatrix('matrix', source, columns));
  if (typeof data === 'number') return new Matrix(source, columns, uncleared('matrix', source, columns).fill(data));
  const elements = vectorTable('matrix', 'data', data);
  if (elements.rows !== source * columns) {
    refuseShapes('matrix', 'the matrix', { rows: source, columns }, 'data', elements);
  }
  return new Matrix(source, columns, copyOfTable(elements).data);
}
