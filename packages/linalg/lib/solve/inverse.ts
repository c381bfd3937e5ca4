import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { identity } from '../make/identity.ts';
import { rescaled } from '../shared/arrays/scaling.ts';
import { regularLu, substitute } from '../shared/systems/solving.ts';
import { factorTiny, solveTiny } from '../shared/systems/tiny-solve.ts';
import { checkRepresentable } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { allFinite, checkSquare, readMatrix } from '../values/read.ts';

/**
 * Inverts a matrix. To apply the inverse, `solve` is faster and more accurate. It throws if `A` is singular.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(inverse([[1, 2], [4, 4]]).data.join(' ')); // => -1 0.5 1 -0.25
 */
export function inverse(A: MatrixInput): Matrix {
  checkSurplus('inverse', arguments, 1);
  const square = readMatrix('inverse', 'A', A);
  if (factorTiny(square)) {
    const tiny = identity(square.rows);
    if (solveTiny(tiny.rows, tiny.data, tiny.columns)) return tiny;
  }
  checkSquare('inverse', 'A', allFinite('inverse', 'A', square));
  const factors = regularLu('inverse', square);
  const { n, ofRows, ofColumns } = factors;
  const scaled = identity(n);
  substitute('inverse', factors, scaled);
  // The rows of the inverse have the units of A's columns.
  const result = ofRows ? new Matrix(n, n, rescaled(scaled, ofColumns, ofRows).data) : scaled;
  checkRepresentable('inverse', result.data);
  return result;
}
