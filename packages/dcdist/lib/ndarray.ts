import {
  checkCall,
  checkSize,
  isFloat64Array,
  isFloatingArray,
  operandsOf,
  staged,
  type InputArray,
  type NumericArray,
} from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';
import { native } from './native.ts';

/**
 * Computes the Euclidean distance from each row of `X` to each row of `Y`, as exactly as deuclidean does.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param M - number of rows of `X` and `D`
 * @param N - number of rows of `Y`, and of columns of `D`
 * @param K - number of columns of `X` and `Y`; with 0, every distance is NaN
 * @param X - one point in each row; a `Float32Array` is as fast as a `Float64Array`, except on the TypeScript kernel
 * @param strideX1 - step from one row of `X` to the next
 * @param strideX2 - step from one column of `X` to the next
 * @param offsetX - index of element `(0, 0)` of `X`
 * @param Y - the same; it may be `X`
 * @param strideY1 - step from one row of `Y` to the next
 * @param strideY2 - step from one column of `Y` to the next
 * @param offsetY - index of element `(0, 0)` of `Y`
 * @param D - gets the distance from row `i` of `X` to row `j` of `Y` at `(i, j)`
 * @param strideD1 - step from one row of `D` to the next
 * @param strideD2 - step from one column of `D` to the next
 * @param offsetD - index of element `(0, 0)` of `D`
 * @returns `D`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps itself or another argument
 *
 * @example
 * const X = Float32Array.of(0, 0, 3, 4);
 * const Y = Float32Array.of(3, 4, 6, 8, 0, 4);
 * const D = dcdist.ndarray(2, 3, 2, X, 2, 1, 0, Y, 2, 1, 0, new Float64Array(6), 3, 1, 0);
 * console.log(D.join(' ')); // => 5 10 4 0 5 3
 */
export function ndarray<T extends NumericArray>(M: number, N: number, K: number, X: InputArray, strideX1: number,
  strideX2: number, offsetX: number, Y: InputArray, strideY1: number, strideY2: number, offsetY: number, D: T,
  strideD1: number, strideD2: number, offsetD: number): T {
  checkSize('dcdist', 'M', M);
  checkSize('dcdist', 'N', N);
  checkSize('dcdist', 'K', K);
  const args = [M, N, K, X, strideX1, strideX2, offsetX, Y, strideY1, strideY2, offsetY, D, strideD1, strideD2,
    offsetD] as Parameters<typeof base>;
  if (!checkCall(native, operandsOf(native, args), M * N * K)) return D;
  if (M * N * K >= native.from && isFloatingArray(X) && isFloatingArray(Y) && isFloat64Array(D)) native.kernel(...args);
  // A plain array may be refused for what it holds, which must come before the first write.
  else if ([X, Y, D].some(Array.isArray)) onCopies(...args);
  else inBlocks(onCopies)(...args);
  return D;
}

function onCopies(...args: Parameters<typeof base>): void {
  const [M, N, K] = args;
  staged(native, M * N * K >= native.from ? native.kernel : native.base, args);
}
