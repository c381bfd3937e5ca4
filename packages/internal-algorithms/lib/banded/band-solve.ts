// Solves with the factors of `bandLu`.
import { get, set } from '../basics/lines.ts';
import { swapTwoRows } from '../basics/swap.ts';
import type { Pivots, View } from '../basics/view.ts';
import { subtractOuter, type BandMatrix } from './band-matrix.ts';

/** B := A^-1*B */
export function bandSolve({ A, lower, upper }: BandMatrix, IPIV: Pivots, B: View): void {
  const n = A.columns;
  // B := L^-1*P^T*B, one swap and one column of L at a time.
  for (let j = 0; j < n; j++) {
    // Another thread may have changed a pivot.
    const row = IPIV.data[IPIV.offset + j * IPIV.step];
    if (row > j && row < n) swapTwoRows(B, j, row);
    subtractOuter(A, j, j + 1, Math.min(lower, n - 1 - j), B, 0, B.columns);
  }
  // B := U^-1*B
  for (let j = n - 1; j >= 0; j--) {
    const above = Math.min(lower + upper, j);
    for (let k = 0; k < B.columns; k++) set(B, j, k, get(B, j, k) / get(A, j, j));
    subtractOuter(A, j, j - above, above, B, 0, B.columns);
  }
}

/** x := A^-T*x, for a vector. */
export function bandSolveTransposed({ A, lower, upper }: BandMatrix, IPIV: Pivots, x: View): void {
  const n = A.columns;
  // x := U^-T*x
  for (let j = 0; j < n; j++) {
    let rest = get(x, j);
    for (let i = Math.max(j - lower - upper, 0); i < j; i++) rest -= get(A, i, j) * get(x, i);
    set(x, j, 0, rest / get(A, j, j));
  }
  // x := P*L^-T*x
  for (let j = n - 1; j >= 0; j--) {
    let rest = get(x, j);
    for (let i = Math.min(j + lower, n - 1); i > j; i--) rest -= get(A, i, j) * get(x, i);
    set(x, j, 0, rest);
    swapTwoRows(x, j, IPIV.data[IPIV.offset + j * IPIV.step]);
  }
}
