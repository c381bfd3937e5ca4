import { areSeparate, copyRun } from '@strided/internal-strided';

/** From this length the built-in copy makes up for the cost of asking where the arrays lie. */
const BUILT_IN_FROM = 256;

/** Each element is written before the next is read, so the vectors may overlap in any way. */
export function base(N: number, x: Float64Array, sx: number, ix: number, y: Float64Array, sy: number,
  iy: number): void {
  if (N >= BUILT_IN_FROM && sx === 1 && sy === 1 && areSeparate(x, y)) copyRun(N, x, ix, y, iy);
  else for (; N > 0; N--, ix += sx, iy += sy) y[iy] = x[ix];
}
