// Powers of two that keep a computation away from overflow and underflow. Multiplying by one changes no digit.
import { runsDown } from '@strided/internal-strided';
import { transposed, type View } from '../basics/view.ts';
import { maxNorm } from './norms.ts';

/** The max norm of a view that may be empty. */
export function largestOf(A: View): number {
  const lines = runsDown(A.rows, A.columns, A.down, A.across) ? A : transposed(A);
  return maxNorm(lines.rows, lines.columns, lines.data, lines.down, lines.across, lines.offset);
}

const NEAR_OVERFLOW = 2 ** 900;
const SAFE_STEP = 2 ** 200;

/** The factor that moves a matrix of this max norm away from the ends of the range, and leaves any other alone. */
export function safeScale(norm: number): number {
  if (norm > NEAR_OVERFLOW) return 1 / SAFE_STEP;
  return norm < 1 / NEAR_OVERFLOW ? SAFE_STEP : 1;
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The floor of log2|x|, and -1023 for a subnormal. */
export function exponentOf(x: number): number {
  bits.setFloat64(0, x);
  return ((bits.getUint32(0) >> 20) & 0x7ff) - 1023;
}

/** The factor that brings this max norm near 1, so that squares are safe. It and its reciprocal are normal numbers. */
export function unitScale(norm: number): number {
  return powerOfTwo(-Math.max(Math.min(exponentOf(norm), 1022), -1022));
}

/** x*2^exponent, where that power itself may be out of range. */
export function timesPower(x: number, exponent: number): number {
  for (; exponent > 1000; exponent -= 1000) x *= powerOfTwo(1000);
  for (; exponent < -1000; exponent += 1000) x *= powerOfTwo(-1000);
  return x * powerOfTwo(exponent);
}

/** The floor of log2|x|, for any x but zero. */
export function binaryOrder(x: number): number {
  return exponentOf(x) > -1023 ? exponentOf(x) : exponentOf(x * powerOfTwo(64)) - 64;
}

/** The exponent that brings a largest element between 1 and 2. */
export function exponentFor(largest: number): number {
  return largest > 0 ? 0 - binaryOrder(largest) : 0;
}
