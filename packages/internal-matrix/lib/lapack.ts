// The factorizations of the routines, as functions of views. Each overwrites its matrix, as in LAPACK.
import dgecon from '@strided/dgecon';
import dgelsd from '@strided/dgelsd';
import dgeqrf from '@strided/dgeqrf';
import dgesdd from '@strided/dgesdd';
import dgetrf from '@strided/dgetrf';
import dgetrs from '@strided/dgetrs';
import dorgqr from '@strided/dorgqr';
import dpotrf from '@strided/dpotrf';
import dpotrs from '@strided/dpotrs';
import dsyevd from '@strided/dsyevd';
import type { View } from '@strided/internal-algorithms';
import type { Job, SvdJob } from '@strided/internal-strided';
import { releasedArray, workMatrix } from './copies.ts';
import { checkConverged, checkRepresentableArray } from './errors.ts';
import { EMPTY } from './views.ts';

/** A := L and U. Gives the row swaps. */
export function getrf(A: View): Int32Array {
  const swaps = new Int32Array(Math.min(A.rows, A.columns));
  dgetrf.ndarray(A.rows, A.columns, A.data, A.down, A.across, A.offset, swaps, 1, 0);
  return swaps;
}

/** B := A^-1*B, from the results of `getrf`. Gives B. */
export function getrs(LU: View, swaps: Int32Array, B: View): View {
  dgetrs.ndarray('no-transpose', B.rows, B.columns, LU.data, LU.down, LU.across, LU.offset, swaps, 1, 0, B.data, B.down,
    B.across, B.offset);
  return B;
}

/** Estimates the reciprocal condition of a matrix from its factors and its one norm. */
export function gecon(LU: View, norm: number): number {
  return dgecon.ndarray('one', LU.rows, LU.data, LU.down, LU.across, LU.offset, norm);
}

/** The lower triangle of A := L. Gives 0, or the order of the first leading block that is not positive definite. */
export function potrf(A: View): number {
  return dpotrf.ndarray('lower', A.rows, A.data, A.down, A.across, A.offset);
}

/** B := (L*L^T)^-1*B */
export function potrs(L: View, B: View): void {
  dpotrs.ndarray('lower', B.rows, B.columns, L.data, L.down, L.across, L.offset, B.data, B.down, B.across, B.offset);
}

/** A := R, with the reflections below it. Gives their factors. */
export function geqrf(A: View): Float64Array {
  const tau = new Float64Array(Math.min(A.rows, A.columns));
  dgeqrf.ndarray(A.rows, A.columns, A.data, A.down, A.across, A.offset, tau, 1, 0);
  return tau;
}

/** A := Q, from the results of `geqrf`. Gives A. */
export function orgqr(A: View, tau: Float64Array): View {
  dorgqr.ndarray(A.rows, A.columns, tau.length, A.data, A.down, A.across, A.offset, tau, 1, 0);
  return A;
}

/** Gives the singular values, and writes the vectors that the job asks for to the columns of U and V. */
export function gesdd(caller: string, job: SvdJob, A: View, U = EMPTY, V = EMPTY): Float64Array {
  const S = new Float64Array(Math.min(A.rows, A.columns));
  const status = dgesdd.ndarray(job, A.rows, A.columns, A.data, A.down, A.across, A.offset, S, 1, 0, U.data, U.down,
    U.across, U.offset, V.data, V.across, V.down, V.offset);
  checkConverged(caller, status === 0);
  checkRepresentableArray(caller, S);
  return S;
}

/** The top of B := the shortest X that minimises |A*X - B|. B has the rows of A's longer side. Gives the rank. */
export function gelsd(caller: string, A: View, B: View, rcond: number): number {
  const S = new Float64Array(Math.min(A.rows, A.columns));
  const rank = dgelsd.ndarray(A.rows, A.columns, B.columns, A.data, A.down, A.across, A.offset, B.data, B.down,
    B.across, B.offset, S, 1, 0, rcond);
  checkConverged(caller, rank >= 0);
  return rank;
}

/** Gives the eigenvalues in ascending order, from the lower triangle of A. The columns of A may become the vectors. */
export function syevd(caller: string, job: Job, A: View): Float64Array {
  const values = workMatrix(A.rows, 1);
  const status = dsyevd.ndarray(job, 'lower', A.rows, A.data, A.down, A.across, A.offset, values.data, 1,
    values.offset);
  checkConverged(caller, status === 0);
  const array = releasedArray(values);
  checkRepresentableArray(caller, array);
  return array;
}
