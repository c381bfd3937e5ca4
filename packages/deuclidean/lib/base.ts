import { BLOCK, isTrusted, scaleFor, type InputArray } from '@strided/internal-strided';

/** The sum of (scale*(x - y))^2 over one block. */
function block(N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number, iy: number, scale: number): number {
  // Four sums, so that no addition waits for the one before it.
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
  for (; N >= 4; N -= 4, ix += sx, iy += sy) {
    const d0 = (x[ix] - y[iy]) * scale;
    const d1 = (x[ix += sx] - y[iy += sy]) * scale;
    const d2 = (x[ix += sx] - y[iy += sy]) * scale;
    const d3 = (x[ix += sx] - y[iy += sy]) * scale;
    s0 += d0 * d0;
    s1 += d1 * d1;
    s2 += d2 * d2;
    s3 += d3 * d3;
  }
  for (; N > 0; N--, ix += sx, iy += sy) {
    const d = (x[ix] - y[iy]) * scale;
    s0 += d * d;
  }
  return (s0 + s1) + (s2 + s3);
}

/** The same over any length. V8 compiles the block's loop a third slower if this recursion is part of it. */
function squares(N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number, iy: number, scale: number): number {
  if (N <= BLOCK) return block(N, x, sx, ix, y, sy, iy, scale);
  const half = Math.floor(N / 2);
  return squares(half, x, sx, ix, y, sy, iy, scale) + squares(N - half, x, sx, ix + half * sx, y, sy, iy + half * sy, scale);
}

function hasNaN(N: number, x: InputArray, sx: number, ix: number): boolean {
  for (; N > 0; N--, ix += sx) if (Number.isNaN(x[ix])) return true;
  return false;
}

/** The distance where the plain sum cannot be trusted. */
function careful(sum: number, N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number, iy: number): number {
  // Without a NaN in the input, a NaN sum comes from Infinity - Infinity.
  if (Number.isNaN(sum)) return hasNaN(N, x, sx, ix) || hasNaN(N, y, sy, iy) ? NaN : Infinity;
  const scale = scaleFor(sum);
  return Math.sqrt(squares(N, x, sx, ix, y, sy, iy, scale)) / scale;
}

export function distance(N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number, iy: number): number {
  const sum = N <= BLOCK ? block(N, x, sx, ix, y, sy, iy, 1) : squares(N, x, sx, ix, y, sy, iy, 1);
  return isTrusted(sum) ? Math.sqrt(sum) : careful(sum, N, x, sx, ix, y, sy, iy);
}
