// Q^T*A*P = B, for an upper bidiagonal B and an A with at least as many rows as columns.
import { get, set } from '../basics/lines.ts';
import { transposed, type View } from '../basics/view.ts';
import { makeReflection, reflect } from '../reflections/reflection.ts';

/**
 * Takes a working copy. B's diagonal goes to d, and its superdiagonal to e. The reflections of Q are left below the
 * diagonal, and those of P to the right of the superdiagonal.
 */
export function bidiagonalise(A: View, d: Float64Array, e: Float64Array, qTau: View, pTau: View): void {
  const turned = transposed(A);
  for (let j = 0; j < A.columns; j++) {
    set(qTau, j, 0, makeReflection(A, j, j));
    d[j] = get(A, j, j);
    if (j === A.columns - 1) break;
    reflect(get(qTau, j), A, j, j, A, j + 1);

    set(pTau, j, 0, makeReflection(turned, j + 1, j));
    e[j] = get(A, j, j + 1);
    reflect(get(pTau, j), turned, j + 1, j, turned, j + 1);
  }
}
