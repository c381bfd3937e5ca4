import type { Reals } from '@strided/internal-strided';
import { at, type View } from './view.ts';

/** The rows of a packed panel, and so the side of a tile. */
export const TILE = 4;

/** Packs A into panels of TILE rows, each column-major. The last row stands in for any that are missing. */
export function pack(A: View<Reals>, packed: Float64Array, to: number): void {
  const { data, rows, columns, down, across } = A;
  for (let i = 0; i < rows; i += TILE) {
    const last = rows - 1 - i;
    const second = Math.min(1, last) * down;
    const third = Math.min(2, last) * down;
    const fourth = Math.min(3, last) * down;
    for (let k = 0, p = at(A, i, 0); k < columns; k++, p += across, to += TILE) {
      packed[to] = data[p];
      packed[to + 1] = data[p + second];
      packed[to + 2] = data[p + third];
      packed[to + 3] = data[p + fourth];
    }
  }
}
