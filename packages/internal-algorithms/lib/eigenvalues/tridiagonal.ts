// Q^T*A*Q = T, for a symmetric A and a tridiagonal T.
import { get, set } from '../basics/lines.ts';
import { at, type View } from '../basics/view.ts';
import { makeReflection } from '../reflections/reflection.ts';

/** p := A*u, for the lower triangle from column `first` on, where u starts at index `u` of A's own array. */
function symmetricProduct(A: View, first: number, u: number, p: Float64Array): void {
  const { data, rows } = A;
  for (let i = first; i < rows; i++) p[i] = 0;
  for (let k = first; k < rows; k++) {
    const column = at(A, 0, k);
    const factor = data[u + k];
    let sum = data[column + k] * factor;
    for (let i = k + 1; i < rows; i++) {
      const element = data[column + i];
      sum += element * data[u + i];
      p[i] += element * factor;
    }
    p[k] += sum;
  }
}

/** A := A - u*w^T - w*u^T, likewise. */
function symmetricUpdate(A: View, first: number, u: number, w: Float64Array): void {
  const { data, rows } = A;
  for (let k = first; k < rows; k++) {
    const column = at(A, 0, k);
    const ofU = w[k];
    const ofW = data[u + k];
    for (let i = k; i < rows; i++) data[column + i] -= data[u + i] * ofU + w[i] * ofW;
  }
}

/**
 * Takes the lower triangle of a working copy. T's diagonal goes to d, and its subdiagonal to e. The reflections are
 * left below the subdiagonal, and act on all rows but the first.
 */
export function tridiagonalise(A: View, d: Float64Array, e: Float64Array, tau: View): void {
  const { data, rows: n } = A;
  // The part of d that is not written yet holds w.
  const w = d;
  for (let j = 0; j < n - 1; j++) {
    const factor = makeReflection(A, j + 1, j);
    set(tau, j, 0, factor);
    d[j] = get(A, j, j);
    e[j] = get(A, j + 1, j);
    if (factor === 0) continue;

    // w := tau*p - (tau^2/2)*(p^T*u)*u, where p = A*u.
    const u = at(A, 0, j);
    data[u + j + 1] = 1;
    symmetricProduct(A, j + 1, u, w);
    let product = 0;
    for (let i = j + 1; i < n; i++) product += w[i] * data[u + i];
    for (let i = j + 1; i < n; i++) w[i] = factor * (w[i] - factor / 2 * product * data[u + i]);
    symmetricUpdate(A, j + 1, u, w);
  }
  d[n - 1] = get(A, n - 1, n - 1);
}
