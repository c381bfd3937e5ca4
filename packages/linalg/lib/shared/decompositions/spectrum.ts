// What the eigenvalues of a general matrix need, with or without their vectors.
import dgeev from '@strided/dgeev';
import type { Dense } from '@strided/internal-input';
import { Complex128Array } from '../../../../complex/lib/index.ts';
import { checkConverged, checkRepresentable } from '../../values/errors.ts';

export interface Eigenvalue {
  re: number;
  im: number;
}

/** An exactly symmetric matrix has real eigenvalues, and a method that keeps them so. */
export function isSymmetric({ rows: n, data }: Dense): boolean {
  return data.every((value, k) => value === data[(k % n) * n + Math.floor(k / n)]);
}

/** The eigenvalues in dgeev's order. Their vectors are written one after another, if there is room for them. */
export function generalValues(caller: string, { rows: n, data }: Dense, vectors: Float64Array | null): Eigenvalue[] {
  const parts = new Float64Array(2 * n);
  const status = dgeev.ndarray('no-vectors', vectors ? 'compute-vectors' : 'no-vectors', n, data.slice(), n, 1, 0,
    parts, 2, 0, parts, 2, 1, null, 0, 0, 0, vectors, 1, n, 0);
  checkConverged(caller, status === 0);
  checkRepresentable(caller, parts);
  return Array.from({ length: n }, (_, j) => ({ re: parts[2 * j], im: parts[2 * j + 1] }));
}

/** Sorts a list by descending magnitude, and gives its values. */
export function sortedValues(list: Eigenvalue[]): Complex128Array {
  list.sort((a, b) => Math.hypot(b.re, b.im) - Math.hypot(a.re, a.im) || b.re - a.re);
  return new Complex128Array(list.flatMap(({ re, im }) => [re, im]));
}
