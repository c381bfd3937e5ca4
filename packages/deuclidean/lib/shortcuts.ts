// Sound calls on floats, and short ones on any array, need no copy. All others take the checked way.
import { BLOCK, isFloatingVector, isSoundVector, isTrusted, perform, type InputArray } from '@strided/internal-strided';
import { native } from './native.ts';

/** Below this length a copy of a typed array costs more than the whole sum. */
const SHORT = 128;

/** The plain sum of squares; NaN if an element is not a number. */
function plainSum(N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number, iy: number): number {
  let sum = 0;
  for (; N > 0; N--, ix += sx, iy += sy) {
    const a = x[ix];
    const b = y[iy];
    if (typeof a !== 'number' || typeof b !== 'number') return NaN;
    const difference = a - b;
    sum += difference * difference;
  }
  return sum;
}

export function onAnyArrays(N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number,
  iy: number): number {
  const isPlain = Array.isArray(x) || Array.isArray(y);
  if (!isPlain && isFloatingVector(N, x, sx, ix) && isFloatingVector(N, y, sy, iy) && N >= native.from) {
    return native.kernel(N, x, sx, ix, y, sy, iy);
  }
  if (isSoundVector(N, x, sx, ix) && isSoundVector(N, y, sy, iy) && N <= (isPlain ? BLOCK : SHORT)) {
    const sum = plainSum(N, x, sx, ix, y, sy, iy);
    if (isTrusted(sum)) return Math.sqrt(sum);
  }
  return perform(native, [N, x, sx, ix, y, sy, iy]);
}
