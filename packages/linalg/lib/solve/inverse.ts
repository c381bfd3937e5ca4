import { checkSurplus, type MatrixSource } from '@strided/internal-input';
import { identity } from '../make/identity.ts';
import { rescaled } from '../shared/scaling.ts';
import { regularLu, substitute } from '../shared/solving.ts';
import { checkRepresentable } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { readSquare } from '../values/read.ts';

/**
 * Inverts a matrix. To apply the inverse, `solve` is faster and more accurate. It throws if `A` is singular.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(inverse([[1, 2], [4, 4]]).data.join(' ')); // => -1 0.5 1 -0.25
 */
export function inverse(A: MatrixSource): Matrix {
  checkSurplus('inverse', arguments, 1);
  const factors = regularLu('inverse', readSquare('inverse', A));
  const { n, ofRows, ofColumns } = factors;
  const scaled = identity(n);
  substitute('inverse', factors, scaled);
  // The rows of the inverse have the units of A's columns.
  const result = ofRows ? new Matrix(n, n, rescaled(scaled, ofColumns, ofRows).data) : scaled;
  checkRepresentable('inverse', result.data);
  return result;
}
