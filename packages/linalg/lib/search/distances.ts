import dcdist from '@strided/dcdist';
import { checkSurplus, denseOf, matrixTable, refuseShapes, type MatrixSource } from '@strided/internal-input';
import { Matrix, newMatrix } from '../values/matrix-class.ts';

/**
 * Computes the Euclidean distance from each row of `X` to each row of `Y`.
 *
 * @param X - a matrix with a point in each row
 * @param Y - another, with as many columns
 *
 * @example
 * console.log(distances([[0, 0]], [[3, 4], [0, 1]]).row(0).join(' ')); // => 5 1
 */
export function distances(X: MatrixSource, Y: MatrixSource): Matrix {
  checkSurplus('distances', arguments, 2);
  const from = matrixTable('distances', 'X', X);
  const to = matrixTable('distances', 'Y', Y);
  const D = newMatrix('distances', from.rows, to.rows);
  if (D.data.length === 0) return D;
  const K = from.columns;
  if (K !== to.columns) refuseShapes('distances', 'X', from, 'Y', to);
  if (K > 0) {
    dcdist('row-major', D.rows, D.columns, K, from.flat ?? denseOf('distances', from).data, K,
      to.flat ?? denseOf('distances', to).data, K, D.data, D.columns);
  }
  return D;
}
