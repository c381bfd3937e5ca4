// A vector of floats as two rows of words. Word k of the upper row holds the first 16 bits of elements k and `words +
// k`, and word k of the lower row their last 16. An odd vector ends in a 0.

/** A vector with an even number of elements, as floats and as their bits. */
export interface Joined {
  floats: Float32Array;
  bits: Int32Array;
}

export function joinedOf(width: number): Joined {
  const floats = new Float32Array(width);
  return { floats, bits: new Int32Array(floats.buffer) };
}

const UPPER_BITS = 0xffff0000;
const LOWER_BITS = 0xffff;

export function split({ bits }: Joined, upper: Int32Array, lower: Int32Array, row: number): void {
  const words = bits.length / 2;
  for (let k = 0, p = row * words; k < words; k++, p++) {
    upper[p] = (bits[k] & UPPER_BITS) | bits[words + k] >>> 16;
    lower[p] = bits[k] << 16 | (bits[words + k] & LOWER_BITS);
  }
}

export function join(upper: Int32Array, lower: Int32Array, row: number, { bits }: Joined): void {
  const words = bits.length / 2;
  for (let k = 0, p = row * words; k < words; k++, p++) {
    bits[k] = (upper[p] & UPPER_BITS) | lower[p] >>> 16;
    bits[words + k] = upper[p] << 16 | (lower[p] & LOWER_BITS);
  }
}

/** The length of a vector, and that of what the lower halves add to it. It leaves only the upper halves. */
export function lengthsOf({ floats, bits }: Joined): [length: number, rest: number] {
  let squares = 0;
  let restSquares = 0;
  for (let k = 0; k < floats.length; k++) {
    const whole = floats[k];
    bits[k] &= UPPER_BITS;
    const rest = whole - floats[k];
    squares += whole * whole;
    restSquares += rest * rest;
  }
  return [Math.sqrt(squares), Math.sqrt(restSquares)];
}
