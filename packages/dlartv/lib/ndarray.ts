import {
  checkElements, checkInteger, checkVector, checkVectorExtent, checkWritable, type InputArray, type NumericArray,
} from '@strided/internal-strided';
import { rotate } from './base.ts';
import { native } from './native.ts';

/**
 * Applies `(x, y) = (c*x + s*y, c*y - s*x)` along four vectors whose element `i` is at `offset + i*stride`.
 * The arrays may overlap; the result is that of the plain loop.
 *
 * @param N - number of rotations
 * @param X - first vector, overwritten
 * @param strideX - step between elements of `X`
 * @param offsetX - index of the first element of `X`
 * @param Y - second vector, overwritten
 * @param strideY - step between elements of `Y`
 * @param offsetY - index of the first element of `Y`
 * @param C - the cosines
 * @param strideC - step between elements of `C`
 * @param offsetC - index of the first element of `C`
 * @param S - the sines
 * @param strideS - step between elements of `S`
 * @param offsetS - index of the first element of `S`
 * @returns `X`
 * @throws TypeError if a size, stride or offset is not an integer, or an array is not numeric
 * @throws RangeError if a vector leaves its array
 */
export function ndarray<T extends NumericArray>(
  N: number, X: T, strideX: number, offsetX: number, Y: NumericArray, strideY: number, offsetY: number,
  C: InputArray, strideC: number, offsetC: number, S: InputArray, strideS: number, offsetS: number,
): T {
  checkInteger('dlartv', 'N', N);
  const fastX = checkVector('dlartv', 'X', X, strideX, offsetX);
  const fastY = checkVector('dlartv', 'Y', Y, strideY, offsetY);
  const fastC = checkVector('dlartv', 'C', C, strideC, offsetC);
  const fastS = checkVector('dlartv', 'S', S, strideS, offsetS);
  if (N <= 0) return X;
  checkVectorExtent('dlartv', 'X', fastX, N, X, strideX, offsetX);
  checkVectorExtent('dlartv', 'Y', fastY, N, Y, strideY, offsetY);
  checkVectorExtent('dlartv', 'C', fastC, N, C, strideC, offsetC);
  checkVectorExtent('dlartv', 'S', fastS, N, S, strideS, offsetS);

  if (!(fastX && fastY && fastC && fastS)) {
    checkElements('dlartv', 'X', N, X, strideX, offsetX);
    checkElements('dlartv', 'Y', N, Y, strideY, offsetY);
    checkElements('dlartv', 'C', N, C, strideC, offsetC);
    checkElements('dlartv', 'S', N, S, strideS, offsetS);
    checkWritable('dlartv', 'X', X);
    checkWritable('dlartv', 'Y', Y);
  } else if (N >= native.from) {
    native.kernel(N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS, offsetS);
    return X;
  }
  rotate(N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS, offsetS);
  return X;
}
