// Solves a tridiagonal system by elimination with partial pivoting. A swap gives U a second diagonal above the main
// one, which takes the place of DL.
import { get, set } from '../basics/lines.ts';
import { at, type View } from '../basics/view.ts';

/** The three diagonals, as vectors. */
export interface ThreeDiagonals {
  DL: View;
  D: View;
  DU: View;
}

/** Rows that each column of B substitutes in turn, so that they stay in cache if B is stored by rows. */
const SUBSTITUTED_ROWS = 256;

/** Rows i and i + 1 of B change places if `swaps` is set, and then the second loses a multiple of the first. */
function eliminateInSides(B: View, i: number, swaps: boolean, factor: number): void {
  const { data, columns, down, across } = B;
  for (let j = 0, p = at(B, i, 0); j < columns; j++, p += across) {
    const top = data[swaps ? p + down : p];
    const bottom = data[swaps ? p : p + down];
    data[p] = top;
    data[p + down] = bottom - factor * top;
  }
}

/** A := U and B := L^-1*P^T*B. Gives the first zero pivot, counted from 1, or 0. */
function eliminate({ DL, D, DU }: ThreeDiagonals, B: View): number {
  const n = D.rows;
  // Row i is (pivot, right), and the next is (below, next, beyond).
  let pivot = get(D, 0);
  let right = n > 1 ? get(DU, 0) : 0;
  for (let i = 0; i < n - 1; i++) {
    const below = get(DL, i);
    const next = get(D, i + 1);
    const beyond = i < n - 2 ? get(DU, i + 1) : 0;
    const swaps = Math.abs(below) > Math.abs(pivot) || Number.isNaN(below);
    set(D, i, 0, swaps ? below : pivot);
    set(DU, i, 0, swaps ? next : right);
    set(DL, i, 0, swaps ? beyond : 0);
    if (!swaps && pivot === 0) return i + 1;
    const factor = swaps ? pivot / below : below / pivot;
    pivot = swaps ? right - factor * next : next - factor * right;
    right = swaps ? -factor * beyond : beyond;
    eliminateInSides(B, i, swaps, factor);
  }
  set(D, n - 1, 0, pivot);
  return pivot === 0 ? n : 0;
}

/** Solves for some rows of column j, above the last one, from those below them. */
function substitute({ DL, D, DU }: ThreeDiagonals, B: View, j: number, first: number, end: number): void {
  let next = get(B, end, j);
  let beyond = end + 1 < B.rows ? get(B, end + 1, j) : 0;
  for (let i = end - 1; i >= first; i--) {
    const value = (get(B, i, j) - get(DL, i) * beyond - get(DU, i) * next) / get(D, i);
    set(B, i, j, value);
    beyond = next;
    next = value;
  }
}

/** B := A^-1*B, for an A that is not empty. Gives the first zero pivot, counted from 1, or 0. */
export function tridiagonalSolve(A: ThreeDiagonals, B: View): number {
  const last = A.D.rows - 1;
  const status = eliminate(A, B);
  if (status) return status;
  for (let j = 0; j < B.columns; j++) set(B, last, j, get(B, last, j) / get(A.D, last));
  for (let end = last; end > 0; end -= SUBSTITUTED_ROWS) {
    for (let j = 0; j < B.columns; j++) substitute(A, B, j, Math.max(end - SUBSTITUTED_ROWS, 0), end);
  }
  return 0;
}
