import { checkSurplus } from '@strided/internal-input';
import { identityMatrix, toMatrix, type Matrix } from '@strided/internal-matrix';
import { checkSize } from '@strided/internal-strided';

/**
 * Makes the identity matrix.
 *
 * @param n - its number of rows and of columns
 *
 * @example
 * console.log(identity(2).data.join(' ')); // => 1 0 0 1
 */
export function identity(n: number): Matrix {
  checkSurplus('identity', arguments, 1);
  checkSize('identity', 'n', n);
  return toMatrix(identityMatrix('identity', n));
}
