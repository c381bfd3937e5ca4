import {
  checkInteger, checkVectorLength, isFloat64Array, lengthOf, refuse, type Complex128ArrayLike,
} from '@strided/internal-strided';
import { partsOf } from '../../complex/lib/view.ts';
import { negate } from './base.ts';
import { native } from './native.ts';

/**
 * Conjugates in place a complex vector whose element `i` is at `offsetZX + i*strideZX`.
 *
 * @param N - number of complex elements
 * @param zx - a `Complex128Array`, or a `Float64Array` of interleaved real and imaginary parts
 * @param strideZX - step between elements, counted in complex elements
 * @param offsetZX - index of the first element, counted in complex elements
 * @returns `zx`
 * @throws TypeError if a size, stride or offset is not an integer, or `zx` has another type
 * @throws RangeError if the vector leaves its array
 */
export function ndarray<T extends Complex128ArrayLike | Float64Array>(N: number, zx: T, strideZX: number, offsetZX: number): T {
  checkInteger('zlacgv', 'N', N);
  checkInteger('zlacgv', 'strideZX', strideZX);
  checkInteger('zlacgv', 'offsetZX', offsetZX);
  const parts = (isFloat64Array(zx) ? zx : partsOf(zx)) ?? refuse('zlacgv', 'zx', 'a Complex128Array or a Float64Array', zx);
  if (N <= 0) return zx;
  checkVectorLength('zlacgv', 'zx', N, Math.floor(lengthOf(parts) / 2), strideZX, offsetZX);

  if (N >= native.from) native.kernel(N, parts, strideZX, offsetZX);
  else negate(N, parts, 2 * strideZX, 2 * offsetZX + 1);
  return zx;
}
