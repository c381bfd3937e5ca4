import { COPIED_BLOCK, hypotenuse } from '@strided/internal-strided';
import type { base } from './base.ts';

/** Halves a call until its copies fit the cache. */
export function inBlocks(run: typeof base): typeof base {
  const halves: typeof base = (N, x, sx, ix, y, sy, iy) => {
    if (N <= COPIED_BLOCK) return run(N, x, sx, ix, y, sy, iy);
    const half = Math.floor(N / 2);
    return hypotenuse(halves(half, x, sx, ix, y, sy, iy),
      halves(N - half, x, sx, ix + half * sx, y, sy, iy + half * sy));
  };
  return halves;
}
