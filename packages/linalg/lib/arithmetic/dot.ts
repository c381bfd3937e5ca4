import ddot from '@strided/ddot';
import { checkEnd, refuseShapes, type VectorInput } from '@strided/internal-input';
import { readVector } from '../values/read.ts';

/**
 * Adds up the products of the elements of two vectors.
 *
 * @param x - a vector
 * @param y - another of its length
 *
 * @example
 * console.log(dot([1, 2, 3], [4, 5, 6])); // => 32
 */
export function dot(x: VectorInput, y: VectorInput): number {
  checkEnd('dot', arguments, 2);
  const left = readVector('dot', 'x', x);
  const right = readVector('dot', 'y', y);
  if (left.rows !== right.rows) refuseShapes('dot', 'x', left, 'y', right);
  return ddot(left.rows, left.data, 1, right.data, 1);
}
