import { checkSurplus, refuseShapes, type MatrixSource, type Source } from '@strided/internal-input';
import { product } from '../shared/products.ts';
import { readEither, readMatrix, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

/**
 * Multiplies a matrix by a vector or by another matrix.
 *
 * @param A - a matrix
 * @param b - a vector or a matrix, with a row for each column of `A`
 *
 * @example
 * console.log(multiply([[1, 2], [3, 4]], [1, 1]).join(' ')); // => 3 7
 */
export function multiply<T extends Source>(A: MatrixSource, b: T): SameKind<T> {
  checkSurplus('multiply', arguments, 2);
  const left = readMatrix('multiply', 'A', A);
  const right = readEither('multiply', 'b', b);
  if (left.columns !== right.rows) refuseShapes('multiply', 'A', left, 'b', right);
  return sameKind<T>(right, left.rows, product('multiply', left, right).data);
}
