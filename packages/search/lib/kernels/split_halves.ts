// Splits the bits of each row of floats into its two rows of halves: see halves.ts.
// The two columns of `lengths` get the length of the vector, and that of what the lower halves add to it.
import { at, set, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { LOWER_BITS, UPPER_BITS, joinedOf } from '../halves.ts';

const element = /* @__PURE__ */ joinedOf(2);

function base(bits: View<Int32Array>, upper: View<Int32Array>, lower: View<Int32Array>,
  lengths: View<Float32Array>): void {
  const words = upper.columns;
  const { floats, bits: elementBits } = element;
  for (let i = 0; i < bits.rows; i++) {
    const first = at(bits, i, 0);
    for (let k = 0, p = at(upper, i, 0), q = at(lower, i, 0); k < words; k++, p++, q++) {
      upper.data[p] = (bits.data[first + k] & UPPER_BITS) | bits.data[first + words + k] >>> 16;
      lower.data[q] = bits.data[first + k] << 16 | (bits.data[first + words + k] & LOWER_BITS);
    }
    let squares = 0;
    let restSquares = 0;
    for (let p = first; p < first + 2 * words; p++) {
      elementBits[0] = bits.data[p];
      elementBits[1] = bits.data[p] & UPPER_BITS;
      squares += floats[0] * floats[0];
      restSquares += (floats[0] - floats[1]) * (floats[0] - floats[1]);
    }
    set(lengths, i, 0, Math.sqrt(squares));
    set(lengths, i, 1, Math.sqrt(restSquares));
  }
}

export const splitHalves = /* @__PURE__ */ defineKernel({
  name: 'split_halves',
  parameters: ['reads integers', 'writes integers', 'writes integers', 'writes floats'],
  base,
  work: (bits) => bits.rows * bits.columns,
  from: 200,
});
