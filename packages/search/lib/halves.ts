// A vector of floats as two rows of words. Word k of the upper row holds the first 16 bits of elements k and
// `words + k`, and word k of the lower row their last 16. An odd vector ends in a 0.

/** Some vectors with an even number of elements, row after row, as floats and as their bits. */
export interface Joined {
  floats: Float32Array;
  bits: Int32Array;
}

export function joinedOf(length: number): Joined {
  const floats = new Float32Array(length);
  return { floats, bits: new Int32Array(floats.buffer) };
}

export const UPPER_BITS = 0xffff0000;
export const LOWER_BITS = 0xffff;

/** Joins the row at `p` of the two planes, into `bits` from `q` on. */
export function join(words: number, upper: Int32Array, lower: Int32Array, p: number, bits: Int32Array,
  q: number): void {
  for (const end = p + words; p < end; p++, q++) {
    bits[q] = (upper[p] & UPPER_BITS) | lower[p] >>> 16;
    bits[words + q] = upper[p] << 16 | (lower[p] & LOWER_BITS);
  }
}
