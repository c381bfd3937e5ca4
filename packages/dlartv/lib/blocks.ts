import { COPIED_BLOCK } from '@strided/internal-strided';
import { base } from './base.ts';

/** Takes a call a block at a time. Copies would not see each other's writes, so arrays that may overlap get none. */
export function inBlocks(run: typeof base): typeof base {
  return (N, X, sx, ix, Y, sy, iy, C, sc, ic, S, ss, is) => {
    // Two shared buffers may be one memory.
    const isAlone = ({ buffer }: Float64Array): boolean =>
      buffer[Symbol.toStringTag] === 'ArrayBuffer'
      && [X, Y, C, S].filter((array) => array.buffer === buffer).length === 1;
    const rotate = isAlone(X) && isAlone(Y) ? run : base;
    for (let i = 0; i < N; i += COPIED_BLOCK) {
      rotate(Math.min(N - i, COPIED_BLOCK), X, sx, ix + i * sx, Y, sy, iy + i * sy, C, sc, ic + i * sc, S, ss,
        is + i * ss);
    }
  };
}
