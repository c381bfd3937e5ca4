// Joins two rows of halves into the bits of each row of floats: see halves.ts. The two planes have one layout.
import { at, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { join } from '../halves.ts';

function base(upper: View<Int32Array>, lower: View<Int32Array>, bits: View<Int32Array>): void {
  for (let i = 0; i < bits.rows; i++) {
    join(upper.columns, upper.data, lower.data, at(upper, i, 0), bits.data, at(bits, i, 0));
  }
}

export const joinHalves = /* @__PURE__ */ defineKernel({
  name: 'join_halves',
  parameters: ['reads integers', 'reads integers', 'writes integers'],
  base,
  work: (upper) => upper.rows * upper.columns,
  from: 300,
});
