// The QR factorization with its Q, for the functions that are built on it.
import { block, get, set, transposed, type View } from '@strided/internal-algorithms';
import { copy, geqrf, orgqr, zeroMatrix } from '@strided/internal-matrix';

/** `sign` is the determinant of a square Q. */
export function qrOf(caller: string, A: View, isFull: boolean): { Q: View; R: View; sign: number } {
  const { rows: M, columns: N } = A;
  const width = isFull ? M : Math.min(M, N);
  // Reflections run down columns, so the work is done on a column-major copy.
  const work = transposed(zeroMatrix(caller, Math.max(N, width), M));
  const R = zeroMatrix(caller, width, N);
  const tau = geqrf(copy(A, block(work, 0, 0, M, N)));
  for (let i = 0; i < tau.length; i++) {
    for (let j = i; j < N; j++) set(R, i, j, get(work, i, j));
  }
  // A tau of 0 stands for the identity, and any other for a reflection.
  const sign = tau.reduce((product, factor) => (factor === 0 ? product : -product), 1);
  return { Q: orgqr(block(work, 0, 0, M, width), tau), R, sign };
}
