import { BLOCK, isTrusted, scaleFor, type Reals } from '@strided/internal-strided';

/** Below this length the plain loop is the fastest. */
const TINY = 16;

/**
 * The sum of (scale*(x - y))^2 over one block. The odd elements come first: V8 hoists the checks on the arrays
 * out of an unrolled loop only if no other loop follows it.
 */
function block(N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number, scale: number): number {
  let sum = 0;
  for (; N % 8 > 0; N--, ix += sx, iy += sy) {
    const d = (x[ix] - y[iy]) * scale;
    sum += d * d;
  }
  if (ix === iy && sx === sy) {
    // One index for both vectors is a sixth faster. It adds in the same groups as the other loop, so offsets
    // change no bit.
    for (; N > 0; N -= 8, ix += sx) {
      const a = (x[ix] - y[ix]) * scale;
      const b = (x[ix += sx] - y[ix]) * scale;
      const c = (x[ix += sx] - y[ix]) * scale;
      const d = (x[ix += sx] - y[ix]) * scale;
      const e = (x[ix += sx] - y[ix]) * scale;
      const f = (x[ix += sx] - y[ix]) * scale;
      const g = (x[ix += sx] - y[ix]) * scale;
      const h = (x[ix += sx] - y[ix]) * scale;
      sum += (a * a + b * b) + (c * c + d * d);
      sum += (e * e + f * f) + (g * g + h * h);
    }
    return sum;
  }
  for (; N > 0; N -= 4, ix += sx, iy += sy) {
    const a = (x[ix] - y[iy]) * scale;
    const b = (x[ix += sx] - y[iy += sy]) * scale;
    const c = (x[ix += sx] - y[iy += sy]) * scale;
    const d = (x[ix += sx] - y[iy += sy]) * scale;
    sum += (a * a + b * b) + (c * c + d * d);
  }
  return sum;
}

/** The sum of scaled squared differences over any length, by halves. */
function squares(N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number, scale: number): number {
  if (N <= BLOCK) return block(N, x, sx, ix, y, sy, iy, scale);
  const half = Math.floor(N / 2);
  return squares(half, x, sx, ix, y, sy, iy, scale)
    + squares(N - half, x, sx, ix + half * sx, y, sy, iy + half * sy, scale);
}

function hasNaN(N: number, x: Reals, sx: number, ix: number): boolean {
  for (; N > 0; N--, ix += sx) if (Number.isNaN(x[ix])) return true;
  return false;
}

/** The distance where the plain sum cannot be trusted. */
function careful(sum: number, N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number): number {
  // Without a NaN in the input, a NaN sum comes from Infinity - Infinity.
  if (Number.isNaN(sum)) return hasNaN(N, x, sx, ix) || hasNaN(N, y, sy, iy) ? NaN : Infinity;
  const scale = scaleFor(sum);
  return Math.sqrt(squares(N, x, sx, ix, y, sy, iy, scale)) / scale;
}

export function distance(N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number): number {
  let sum = 0;
  if (N >= TINY) {
    sum = squares(N, x, sx, ix, y, sy, iy, 1);
  } else {
    for (let i = 0, jx = ix, jy = iy; i < N; i++, jx += sx, jy += sy) {
      const d = x[jx] - y[jy];
      sum += d * d;
    }
  }
  return isTrusted(sum) ? Math.sqrt(sum) : careful(sum, N, x, sx, ix, y, sy, iy);
}
