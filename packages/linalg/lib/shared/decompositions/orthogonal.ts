import dgeqrf from '@strided/dgeqrf';
import dorgqr from '@strided/dorgqr';
import { zeros, type Dense } from '@strided/internal-input';
import { runKernel } from '@strided/internal-strided';
import { transposition } from '../../kernels/transposition.ts';
import { newMatrix, type Matrix } from '../../values/matrix-class.ts';
import { transposed } from '../arrays/transposed.ts';

/** `A = Q*R`, where Q has orthonormal columns and R is upper triangular. */
export interface Qr {
  Q: Matrix;
  R: Matrix;
}

/** `sign` is the determinant of a square Q. */
export function qrOf(caller: string, { rows: M, columns: N, data }: Dense, full: boolean): Qr & { sign: number } {
  const tau = new Float64Array(Math.min(M, N));
  const width = full ? M : tau.length;
  // Reflections run down columns, so the work is done on a column-major copy.
  const columns = zeros(caller, M, Math.max(N, width));
  const R = newMatrix(caller, width, N);
  if (tau.length > 0) runKernel(transposition, M * N, M, N, data, N, 1, 0, columns, 1, M, 0);
  dgeqrf('column-major', M, N, columns, M, tau);
  for (let i = 0; i < tau.length; i++) {
    for (let j = i; j < N; j++) R.data[i * N + j] = columns[i + j * M];
  }
  dorgqr('column-major', M, width, tau.length, columns, M, tau);
  const Q = transposed({ rows: width, columns: M, data: columns });
  // A tau of 0 stands for the identity, and any other for a reflection.
  return { Q, R, sign: tau.reduce((sign, factor) => (factor === 0 ? sign : -sign), 1) };
}
