import { runsDown, type Reals } from '@strided/internal-strided';
import { at, transposed, type View } from './view.ts';

/** A := factor*A. A factor of 0 overwrites anything, even NaN. */
export function scale(factor: number, A: View<Reals>): void {
  if (factor === 1) return;
  if (!runsDown(A.rows, A.columns, A.down, A.across)) A = transposed(A);
  const { data, rows, down } = A;
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0, p = at(A, 0, j); i < rows; i++, p += down) data[p] = factor === 0 ? 0 : factor * data[p];
  }
}
