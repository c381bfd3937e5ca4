// A = P*L*U, with partial pivoting.
import { multiply } from '../multiply/multiply.ts';
import { solveLower } from './triangular.ts';
import { swapRows, swapTwoRows } from '../basics/swap.ts';
import { at, block, splitPoint, type Pivots, type View } from '../basics/view.ts';

const LU_LEAF = 8;

/** The row of the first largest element of column j, or of the first NaN, from the diagonal to before row `end`. */
export function pivotOf(A: View, j: number, end: number): number {
  const { data, down } = A;
  let pivot = j;
  let largest = -1;
  for (let i = j, p = at(A, j, j); i < end; i++, p += down) {
    const size = Math.abs(data[p]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return i;
    largest = size;
    pivot = i;
  }
  return pivot;
}

/** Gaussian elimination in the columns from `first` to before `end`. */
function luLeaf(A: View, IPIV: Pivots, first: number, end: number): number {
  const { data, rows, down, across } = A;
  const leaf = block(A, 0, first, rows, end - first);
  let status = 0;
  for (let j = first; j < end; j++) {
    const row = pivotOf(A, j, rows);
    IPIV.data[IPIV.offset + j * IPIV.step] = row;
    swapTwoRows(leaf, j, row);
    const corner = at(A, j, j);
    const pivot = data[corner];
    if (pivot === 0) status ||= j + 1;
    for (let i = j + 1, start = corner + down; i < rows; i++, start += down) {
      if (pivot !== 0) data[start] /= pivot;
      const factor = data[start];
      for (let k = j + 1, p = start + across, q = corner + across; k < end; k++, p += across, q += across) {
        data[p] -= factor * data[q];
      }
    }
  }
  return status;
}

/** Applies the factored columns from `first` to before `middle` to those from there to before `end`. */
function luUpdate(A: View, IPIV: Pivots, first: number, middle: number, end: number): void {
  const n = middle - first;
  const A12 = block(A, first, middle, n, end - middle);
  const A22 = block(A, middle, middle, A.rows - middle, end - middle);
  swapRows(block(A, 0, middle, A.rows, end - middle), IPIV, first, middle);
  // A12 := L11^-1*A12
  solveLower(block(A, first, first, n, n), true, A12);
  // A22 := A22 - A21*A12
  multiply(-1, block(A, middle, first, A22.rows, n), A12, 1, A22);
}

function luRecursive(A: View, IPIV: Pivots, first: number, end: number): number {
  if (end - first <= LU_LEAF) return luLeaf(A, IPIV, first, end);
  const middle = first + splitPoint(end - first);
  const left = luRecursive(A, IPIV, first, middle);
  luUpdate(A, IPIV, first, middle, end);
  const right = luRecursive(A, IPIV, middle, end);
  swapRows(block(A, 0, first, A.rows, middle - first), IPIV, middle, end);
  return left || right;
}

/** Gives the first zero pivot, counted from 1, or 0. */
export function lu(A: View, IPIV: Pivots): number {
  const n = Math.min(A.rows, A.columns);
  const status = luRecursive(A, IPIV, 0, n);
  if (A.columns > n) luUpdate(A, IPIV, 0, n, A.columns);
  return status;
}
