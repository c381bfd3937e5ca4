import { cells, checkEnd, type VectorInput } from '@strided/internal-input';
import { runKernel } from '@strided/internal-strided';
import { PRODUCT, combine } from '../kernels/combine.ts';
import { Matrix } from '../values/matrix-class.ts';
import { readVector } from '../values/read.ts';

/**
 * Makes the matrix of each element of one vector times each of another.
 *
 * @param x - a vector, with an element for each row
 * @param y - a vector, with an element for each column
 *
 * @example
 * console.log(outer([1, 2], [3, 4]).data.join(' ')); // => 3 4 6 8
 */
export function outer(x: VectorInput, y: VectorInput): Matrix {
  checkEnd('outer', arguments, 2);
  const { rows: M, data: left } = readVector('outer', 'x', x);
  const { rows: N, data: right } = readVector('outer', 'y', y);
  const data = cells('outer', M, N);
  if (data.length > 0) runKernel(combine, data.length, PRODUCT, M, N, right, 0, 1, 0, left, 1, 0, 0, data, N, 1, 0);
  return new Matrix(M, N, data);
}
