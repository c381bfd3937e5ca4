import dgeqrf from '@strided/dgeqrf';
import dorgqr from '@strided/dorgqr';
import type { Dense } from '@strided/internal-input';
import { Matrix, newMatrix } from '../values/matrix-class.ts';

/** `A = Q*R`, where Q has orthonormal columns and R is upper triangular. */
export interface Qr {
  Q: Matrix;
  R: Matrix;
}

/** `sign` is the determinant of a square Q. */
export function qrOf(caller: string, { rows: M, columns: N, data }: Dense, full: boolean): Qr & { sign: number } {
  const tau = new Float64Array(Math.min(M, N));
  const Q = newMatrix(caller, M, full ? M : tau.length);
  const R = newMatrix(caller, Q.columns, N);
  const factors = data.slice();
  dgeqrf('row-major', M, N, factors, N, tau);
  for (let i = 0; i < M && N > 0; i++) {
    for (let j = 0; j < N; j++) {
      if (j < i) Q.data[i * Q.columns + j] = factors[i * N + j];
      else R.data[i * N + j] = factors[i * N + j];
    }
  }
  dorgqr('row-major', M, Q.columns, tau.length, Q.data, Q.columns, tau);
  // A tau of 0 stands for the identity, and any other for a reflection.
  return { Q, R, sign: tau.reduce((sign, factor) => (factor === 0 ? sign : -sign), 1) };
}
