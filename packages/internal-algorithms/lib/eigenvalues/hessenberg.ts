// Q^T*A*Q = H, which is zero below its subdiagonal.
import { set } from '../basics/lines.ts';
import { transposed, type View } from '../basics/view.ts';
import { makeReflection, reflect } from '../reflections/reflection.ts';

/** Takes a working copy. Z := Z*Q, unless Z has no rows. */
export function reduceToHessenberg(A: View, Z: View): void {
  for (let j = 0; j + 2 < A.rows; j++) {
    const tau = makeReflection(A, j + 1, j);
    reflect(tau, A, j + 1, j, A, j + 1);
    reflect(tau, A, j + 1, j, transposed(A));
    reflect(tau, A, j + 1, j, transposed(Z));
    for (let i = j + 2; i < A.rows; i++) set(A, i, j, 0);
  }
}
