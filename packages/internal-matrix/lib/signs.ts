// The rule for signs: the largest component of an eigenvector or a singular vector is positive.
import { get, set, type View } from '@strided/internal-algorithms';
import { arrayOf } from './copies.ts';
import { EMPTY, columnOf } from './views.ts';

/** `vectors[k]` is the eigenvector of `values[k]`. It has length 1, and its largest component is positive. */
export interface Eigenpairs<T> {
  values: T;
  vectors: T[];
}

/** Components within this ratio of the largest count as equal to it, so that rounding does not choose among them. */
const NEARLY_LARGEST = 1 - 2 ** -26;

/** The row of the first of the largest components in column j. */
export function rowOfLargest(V: View, j: number): number {
  let largest = 0;
  for (let i = 0; i < V.rows; i++) largest = Math.max(largest, Math.abs(get(V, i, j)));
  let row = 0;
  while (Math.abs(get(V, row, j)) < NEARLY_LARGEST * largest) row++;
  return row;
}

/** Subtracting from 0 makes no -0. */
function negateColumn(V: View, j: number): void {
  for (let i = 0; i < V.rows; i++) set(V, i, j, 0 - get(V, i, j));
}

/** Applies the rule to each column of V. A column of U changes its sign with the same column of V. */
export function fixSigns(V: View, U = EMPTY): void {
  for (let j = 0; j < V.columns; j++) {
    if (get(V, rowOfLargest(V, j), j) >= 0) continue;
    negateColumn(V, j);
    if (j < U.columns) negateColumn(U, j);
  }
}

/** Takes the vectors as the columns of X, which it overwrites. */
export function eigenpairsOf(values: Float64Array, X: View): Eigenpairs<Float64Array> {
  fixSigns(X);
  const vectors: Float64Array[] = [];
  for (let j = 0; j < X.columns; j++) vectors.push(arrayOf(columnOf(X, j)));
  return { values, vectors };
}
