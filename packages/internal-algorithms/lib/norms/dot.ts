import { BLOCK, type Reals } from '@strided/internal-strided';

/** Below this length the plain loop is the fastest. */
const TINY = 16;

/** The odd elements come first: V8 hoists the checks on the arrays only out of the last loop. */
function block(N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number): number {
  let sum = 0;
  for (; N % 4 > 0; N--, ix += sx, iy += sy) sum += x[ix] * y[iy];
  for (; N > 0; N -= 4, ix += sx, iy += sy) {
    const a = x[ix] * y[iy];
    const b = x[ix += sx] * y[iy += sy];
    const c = x[ix += sx] * y[iy += sy];
    const d = x[ix += sx] * y[iy += sy];
    sum += (a + b) + (c + d);
  }
  return sum;
}

function byHalves(N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number): number {
  if (N <= BLOCK) return block(N, x, sx, ix, y, sy, iy);
  const half = Math.floor(N / 2);
  return byHalves(half, x, sx, ix, y, sy, iy) + byHalves(N - half, x, sx, ix + half * sx, y, sy, iy + half * sy);
}

/** The sum of x*y. sdot's copy of this sees only floats, and sums them in double precision. */
export function dot(N: number, x: Reals, sx: number, ix: number, y: Reals, sy: number, iy: number): number {
  if (N >= TINY) return byHalves(N, x, sx, ix, y, sy, iy);
  let sum = 0;
  for (; N > 0; N--, ix += sx, iy += sy) sum += x[ix] * y[iy];
  return sum;
}
