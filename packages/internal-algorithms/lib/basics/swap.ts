import { at, type Pivots, type View } from './view.ts';

/** Swaps two rows, or their columns from `left` to before `end`. */
export function swapTwoRows(A: View, first: number, second: number, left = 0, end = A.columns): void {
  const { data, across } = A;
  if (first === second) return;
  for (let j = left, p = at(A, first, left), q = at(A, second, left); j < end; j++, p += across, q += across) {
    const old = data[p];
    data[p] = data[q];
    data[q] = old;
  }
}

/** Takes the steps from `first` to before `end`, in either direction. Step i swaps rows i and IPIV[i]. */
export function swapRows(A: View, { data, step, offset }: Pivots, first: number, end: number): void {
  for (let i = first; i !== end; i += end > first ? 1 : -1) {
    // Another thread may have changed a pivot since it was checked.
    const pivot = data[offset + i * step];
    if (pivot >= 0 && pivot < A.rows) swapTwoRows(A, i, pivot);
  }
}
