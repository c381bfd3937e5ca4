import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { transposed } from '../shared/arrays/transposed.ts';
import type { Matrix } from '../values/matrix-class.ts';
import { readMatrix } from '../values/read.ts';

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
  return transposed(readMatrix('transpose', 'A', A));
}
