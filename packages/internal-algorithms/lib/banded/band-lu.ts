// A = P*L*U for a band matrix, with partial pivoting. As in LAPACK, a swap leaves the earlier columns of L alone, so
// that L stays within the band.
import { get, set } from '../basics/lines.ts';
import { swapTwoRows } from '../basics/swap.ts';
import type { Pivots } from '../basics/view.ts';
import { pivotOf } from '../solve/lu.ts';
import { subtractOuter, type BandMatrix } from './band-matrix.ts';

/** Gives the first zero pivot, counted from 1, or 0. */
export function bandLu({ A, lower, upper }: BandMatrix, IPIV: Pivots): number {
  const n = A.columns;
  for (let j = 0; j < n; j++) {
    for (let i = Math.max(j - lower - upper, 0); i < j - upper; i++) set(A, i, j, 0);
  }
  let status = 0;
  // No row so far has an element from this column on.
  let end = 0;
  for (let j = 0; j < n; j++) {
    const below = Math.min(lower, n - 1 - j);
    const row = pivotOf(A, j, j + below + 1);
    const pivot = get(A, row, j);
    IPIV.data[IPIV.offset + j * IPIV.step] = row;
    if (pivot === 0) {
      status ||= j + 1;
      continue;
    }
    end = Math.max(end, Math.min(row + upper + 1, n));
    swapTwoRows(A, j, row, j, end);
    for (let i = j + 1; i <= j + below; i++) set(A, i, j, get(A, i, j) / pivot);
    subtractOuter(A, j, j + 1, below, A, j + 1, end);
  }
  return status;
}
