// What the eigenvalues of a general matrix need, with or without their vectors.
import dgeev from '@strided/dgeev';
import { get, type View } from '@strided/internal-algorithms';
import { EMPTY, checkConverged, checkRepresentableArray, copyOf } from '@strided/internal-matrix';
import { Complex128Array } from '../../../complex/lib/index.ts';

export interface Eigenvalue {
  re: number;
  im: number;
}

/** An exactly symmetric matrix has real eigenvalues, and a method that keeps them so. */
export function isSymmetric(A: View): boolean {
  for (let i = 1; i < A.rows; i++) {
    for (let j = 0; j < i; j++) if (get(A, i, j) !== get(A, j, i)) return false;
  }
  return true;
}

/** The eigenvalues in dgeev's order. Their vectors go to the columns of V, unless that is empty. */
export function generalValues(caller: string, A: View, V: View): Eigenvalue[] {
  const n = A.rows;
  const parts = new Float64Array(2 * n);
  const { data, down, across, offset } = copyOf(A);
  const status = dgeev.ndarray('no-vectors', V === EMPTY ? 'no-vectors' : 'compute-vectors', n, data, down, across,
    offset, parts, 2, 0, parts, 2, 1, null, 0, 0, 0, V.data, V.down, V.across, V.offset);
  checkConverged(caller, status === 0);
  checkRepresentableArray(caller, parts);
  return Array.from({ length: n }, (_, j) => ({ re: parts[2 * j], im: parts[2 * j + 1] }));
}

/** Sorts a list by descending magnitude, and gives its values. */
export function sortedValues(list: Eigenvalue[]): Complex128Array {
  list.sort((a, b) => Math.hypot(b.re, b.im) - Math.hypot(a.re, a.im) || b.re - a.re);
  return new Complex128Array(list.flatMap(({ re, im }) => [re, im]));
}
