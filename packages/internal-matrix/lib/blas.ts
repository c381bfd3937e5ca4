// The products, norms and triangular solves of the routines, as functions of views.
import daxpy from '@strided/daxpy';
import ddot from '@strided/ddot';
import dgemm from '@strided/dgemm';
import dlange from '@strided/dlange';
import dscal from '@strided/dscal';
import dsyrk from '@strided/dsyrk';
import dtrsm from '@strided/dtrsm';
import type { View } from '@strided/internal-algorithms';
import type { Diag, Norm, Uplo } from '@strided/internal-strided';
import { mirrorLower, unclearedWork } from './copies.ts';

/** C := alpha*A*B + beta*C. Gives C. */
export function gemm(alpha: number, A: View, B: View, beta: number, C: View): View {
  dgemm.ndarray('no-transpose', 'no-transpose', C.rows, C.columns, A.columns, alpha, A.data, A.down, A.across, A.offset,
    B.data, B.down, B.across, B.offset, beta, C.data, C.down, C.across, C.offset);
  return C;
}

/** A*B, as a work matrix. */
export function product(A: View, B: View): View {
  return gemm(1, A, B, 0, unclearedWork(A.rows, B.columns));
}

/** C := A*A^T + beta*C, in half the work of `gemm`, and exactly symmetric. Gives C. */
export function syrk(A: View, beta: number, C: View): View {
  dsyrk.ndarray('lower', 'no-transpose', C.rows, A.columns, 1, A.data, A.down, A.across, A.offset, beta, C.data, C.down,
    C.across, C.offset);
  mirrorLower(C);
  return C;
}

/** B := B + alpha*A, for two row-major matrices. Gives B. */
export function axpy(alpha: number, A: View, B: View): View {
  daxpy.ndarray(A.rows * A.columns, alpha, A.data, 1, A.offset, B.data, 1, B.offset);
  return B;
}

/** x := alpha*x, for a column. Gives x. */
export function scal(alpha: number, x: View): View {
  dscal.ndarray(x.rows, alpha, x.data, x.down, x.offset);
  return x;
}

/** x^T*y, for two columns. */
export function inner(x: View, y: View): number {
  return ddot.ndarray(x.rows, x.data, x.down, x.offset, y.data, y.down, y.offset);
}

/** B := T^-1*B, for one triangle of T. Gives B. */
export function trsm(triangle: Uplo, T: View, B: View, diagonal: Diag = 'non-unit'): View {
  dtrsm.ndarray('left', triangle, 'no-transpose', diagonal, B.rows, B.columns, 1, T.data, T.down, T.across, T.offset,
    B.data, B.down, B.across, B.offset);
  return B;
}

export function normOf(kind: Norm, A: View): number {
  return dlange.ndarray(kind, A.rows, A.columns, A.data, A.down, A.across, A.offset);
}
