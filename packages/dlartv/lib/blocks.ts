import { COPIED_BLOCK } from '@strided/internal-strided';
import type { base } from './base.ts';

/** Takes a call a block at a time, so that its copies stay in cache. */
export function inBlocks(run: typeof base): typeof base {
  return (N, X, sx, ix, Y, sy, iy, C, sc, ic, S, ss, is) => {
    for (let i = 0; i < N; i += COPIED_BLOCK) {
      run(Math.min(N - i, COPIED_BLOCK), X, sx, ix + i * sx, Y, sy, iy + i * sy, C, sc, ic + i * sc, S, ss,
        is + i * ss);
    }
  };
}
