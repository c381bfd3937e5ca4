import { checkSurplus } from '@strided/internal-input';
import { checkSize } from '@strided/internal-strided';
import { newMatrix, type Matrix } from '../values/matrix-class.ts';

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
  const made = newMatrix('identity', n, n);
  for (let i = 0; i < n; i++) made.data[i * n + i] = 1;
  return made;
}
