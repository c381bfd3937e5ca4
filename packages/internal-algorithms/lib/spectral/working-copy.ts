// A decomposition works on a copy of its matrix. The copy is column-major, and scaled to a max norm between 1 and 2.
// So no square overflows, and what is negligible is a constant.
// Another thread may change the caller's matrix after it was checked, so the norm is always taken of the copy.
import { scale } from '../basics/scale.ts';
import type { View } from '../basics/view.ts';
import { exponentOf, powerOfTwo, unitScale } from '../norms/range.ts';

/** Far below any rounding error of a working copy, and far above the subnormals, which are slow. */
export const NEGLIGIBLE = 2 ** -400;

/** A := A*2^exponent, where that power itself may be out of range. */
export function scaleByPower(exponent: number, A: View): void {
  const half = exponent >> 1;
  scale(powerOfTwo(half), A);
  scale(powerOfTwo(exponent - half), A);
}

/** Multiplies a matrix of this max norm by the power of two that scales it, and gives the exponent. */
export function normalise(A: View, norm: number): number {
  let exponent = 0;
  // A subnormal norm takes two steps, and no number of them would help one that is not finite.
  for (let step = 0; step < 2 && norm !== 0 && (norm < 1 || norm >= 2); step++) {
    const factor = unitScale(norm);
    scale(factor, A);
    norm *= factor;
    exponent += exponentOf(factor);
  }
  return exponent;
}
