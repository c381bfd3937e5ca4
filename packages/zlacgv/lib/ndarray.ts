import {
  checkCall,
  isFastVector,
  isFloat64Array,
  lengthOf,
  operandsOf,
  refuse,
  type Complex128ArrayLike,
} from '@strided/internal-strided';
import { partsOf } from '../../complex/lib/view.ts';
import { base } from './base.ts';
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
 *
 * @example
 * // 1 + 2i, 3 + 4i and 5 + 6i. A Complex128Array works the same way.
 * const zx = Float64Array.of(1, 2, 3, 4, 5, 6);
 * zlacgv.ndarray(2, zx, 2, 0);
 * console.log(zx.join(' ')); // => 1 -2 3 4 5 -6
 * // The middle element alone.
 * zlacgv.ndarray(1, zx, 1, 1);
 * console.log(zx.join(' ')); // => 1 -2 3 -4 5 -6
 */
export function ndarray<T extends Complex128ArrayLike | Float64Array>(N: number, zx: T, strideZX: number,
  offsetZX: number): T {
  const parts = (isFloat64Array(zx) ? zx : partsOf(zx))
    ?? refuse('zlacgv', 'zx', 'a Complex128Array or a Float64Array', zx);
  // The imaginary parts are a vector of doubles. Where they lie within the array, so do the real parts.
  const sound = Number.isInteger(strideZX) && Number.isInteger(offsetZX)
    && isFastVector(N, parts, 2 * strideZX, 2 * offsetZX + 1);
  if (!sound) performChecked(N, parts, strideZX, offsetZX);
  else if (N >= native.from) native.kernel(N, parts, 2 * strideZX, 2 * offsetZX + 1);
  else base(N, parts, 2 * strideZX, 2 * offsetZX + 1);
  return zx;
}

/** The checks count complex elements, which `perform` cannot pass on. Only a lone one with a huge stride gets past. */
function performChecked(N: number, parts: Float64Array, stride: number, offset: number): void {
  const [operand] = operandsOf(native, [N, parts, stride, offset]);
  if (checkCall(native, [{ ...operand, length: Math.floor(lengthOf(parts) / 2) }])) base(1, parts, 0, 2 * offset + 1);
}
