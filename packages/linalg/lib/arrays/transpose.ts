import { transposed } from '@strided/internal-algorithms';
import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { Matrix, arrayOf, readMatrix } from '@strided/internal-matrix';

/**
 * Turns rows into columns.
 *
 * @param A - a matrix
 *
 * @example
 * console.log(transpose([[1, 2], [3, 4]]).row(0).join(' ')); // => 1 3
 */
export function transpose(A: MatrixInput): Matrix {
  checkSurplus('transpose', arguments, 1);
  const turned = transposed(readMatrix('transpose', 'A', A));
  return new Matrix(turned.rows, turned.columns, arrayOf(turned));
}
