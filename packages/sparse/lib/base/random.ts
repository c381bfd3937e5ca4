import type { View } from '@strided/internal-algorithms';

/** Fills a column with numbers from `least` to one more, which depend on the seed alone. It is Marsaglia's xorshift. */
export function fillRandom({ data, offset, rows }: View, least: number, seed = 0): void {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  for (let i = offset; i < offset + rows; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    data[i] = least + 0.5 + state * 2 ** -32;
  }
}
