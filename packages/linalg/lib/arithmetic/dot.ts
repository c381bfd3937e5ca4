import ddot from '@strided/ddot';
import { checkIntact, checkSurplus, refuseShapes, type Input } from '@strided/internal-input';
import { readVector } from '@strided/internal-matrix';

const MATRIX_ADVICE = 'multiply gives the product of matrices.';

/**
 * Adds up the products of the elements of two vectors.
 *
 * @param x - a vector
 * @param y - another of its length
 *
 * @example
 * console.log(dot([1, 2, 3], [4, 5, 6])); // => 32
 */
export function dot(x: Input, y: Input): number {
  checkSurplus('dot', arguments, 2);
  const left = readVector('dot', 'x', x, MATRIX_ADVICE);
  const right = readVector('dot', 'y', y, MATRIX_ADVICE);
  checkIntact('dot', 'x', left);
  if (left.rows !== right.rows) refuseShapes('dot', 'x', left, 'y', right);
  return ddot(left.rows, left.data, 1, right.data, 1);
}
