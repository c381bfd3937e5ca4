import {
  checkInteger, checkVector, checkVectorExtent, isFastVector, isFloat64Array, lengthOf, refuse, type Complex128ArrayLike,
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
  const parts = (isFloat64Array(zx) ? zx : partsOf(zx)) ?? refuse('zlacgv', 'zx', 'a Complex128Array or a Float64Array', zx);
  // The imaginary parts are a vector of doubles. Where they lie within the array, so do the real parts.
  const sound = Number.isInteger(strideZX) && Number.isInteger(offsetZX) && isFastVector(N, parts, 2 * strideZX, 2 * offsetZX + 1);
  if (!sound && !check(N, parts, strideZX, offsetZX)) return zx;

  if (N >= native.from) native.kernel(N, parts, strideZX, offsetZX);
  else negate(N, parts, 2 * strideZX, 2 * offsetZX + 1);
  return zx;
}

/** Refuses a bad call, and tells whether a good one has work to do. */
function check(N: number, parts: Float64Array, stride: number, offset: number): boolean {
  checkInteger('zlacgv', 'N', N);
  checkVector('zlacgv', 'zx', parts, stride, offset);
  if (N > 0) checkVectorExtent('zlacgv', 'zx', N, parts, stride, offset, Math.floor(lengthOf(parts) / 2));
  return N > 0;
}
