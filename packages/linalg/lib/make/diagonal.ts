import { checkSurplus, type VectorInput } from '@strided/internal-input';
import { newMatrix, type Matrix } from '../values/matrix-class.ts';
import { readVector } from '../values/read.ts';

/**
 * Makes a square matrix that is zero but for its diagonal.
 *
 * @param values - the diagonal
 *
 * @example
 * console.log(diagonal([2, 3]).data.join(' ')); // => 2 0 0 3
 */
export function diagonal(values: VectorInput): Matrix {
  checkSurplus('diagonal', arguments, 1);
  const { rows: n, data } = readVector('diagonal', 'values', values);
  const made = newMatrix('diagonal', n, n);
  for (let i = 0; i < n; i++) made.data[i * n + i] = data[i];
  return made;
}
