// Loops over the elements of one or two vectors, and the setting and copying of a matrix.
import type { Elements } from '@strided/internal-strided';
import { scale } from './scale.ts';
import { at, type View } from './view.ts';

export function get(A: View<Elements>, i: number, j = 0): number {
  return A.data[at(A, i, j)];
}

export function set(A: View<Elements>, i: number, j: number, value: number): void {
  A.data[at(A, i, j)] = value;
}

/** A := I, which may be rectangular. */
export function setIdentity(A: View): void {
  scale(0, A);
  for (let j = 0; j < Math.min(A.rows, A.columns); j++) set(A, j, j, 1);
}

/** to := factor*A */
export function copyScaled(factor: number, A: View, to: View): void {
  const { data: source, rows, down } = A;
  const { data: target, down: step } = to;
  for (let j = 0; j < A.columns; j++) {
    for (let i = 0, p = at(A, 0, j), q = at(to, 0, j); i < rows; i++, p += down, q += step) {
      target[q] = factor * source[p];
    }
  }
}

/** Columns j and k of A become `[a_j a_k]*[c -s; s c]`. */
export function rotateColumns(A: View, j: number, k: number, c: number, s: number): void {
  const { data, rows, down } = A;
  for (let i = 0, p = at(A, 0, j), q = at(A, 0, k); i < rows; i++, p += down, q += down) {
    const x = data[p];
    const y = data[q];
    data[p] = c * x + s * y;
    data[q] = c * y - s * x;
  }
}

/** Adds `factor` times the first n rows of column j of A to column k of `to`. */
export function addColumn(n: number, factor: number, A: View, j: number, to: View, k: number): void {
  const { data: source, down } = A;
  const { data: target, down: step } = to;
  for (let i = 0, p = at(A, 0, j), q = at(to, 0, k); i < n; i++, p += down, q += step) target[q] += factor * source[p];
}
