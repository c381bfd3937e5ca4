// New matrices. Each is row-major.
import { at, get, set, view, type View } from '@strided/internal-algorithms';
import { uncleared, zeros } from '@strided/internal-input';
import { NO_ARRAY } from '@strided/internal-strided';
import { copy } from './kernels/copy_matrix.ts';
import { flattened, isRowMajor, rowMajor } from './views.ts';

/** Memory for a new array takes as long as a 3 by 3 solve, so small work matrices are cut from one array. */
const POOL_LENGTH = 1024;
const MOST_POOLED = POOL_LENGTH / 8;

/** No cell is handed out twice, so each is still zero. */
const pool = { data: NO_ARRAY, used: POOL_LENGTH };

/** A matrix of zeros, which may lie anywhere in its array. */
export function workMatrix(rows: number, columns: number): View {
  const count = rows * columns;
  if (count > MOST_POOLED) return rowMajor(rows, columns, new Float64Array(count));
  if (pool.used + count >= POOL_LENGTH) {
    pool.data = new Float64Array(POOL_LENGTH);
    pool.used = 0;
  }
  pool.used += count;
  return view(rows, columns, pool.data, columns, 1, pool.used - count);
}

/** A work matrix, every element of which the caller will write. */
export function unclearedWork(rows: number, columns: number): View {
  if (rows * columns <= MOST_POOLED) return workMatrix(rows, columns);
  return rowMajor(rows, columns, uncleared('workspace', rows, columns));
}

/** A matrix of zeros with an array of its own, which names the caller if there is no room. */
export function zeroMatrix(caller: string, rows: number, columns: number): View {
  return rowMajor(rows, columns, zeros(caller, rows, columns));
}

export function identityMatrix(caller: string, n: number): View {
  const I = zeroMatrix(caller, n, n);
  for (let i = 0; i < n; i++) set(I, i, i, 1);
  return I;
}

/** A work matrix with the elements of A. */
export function copyOf(A: View): View {
  return copy(A, unclearedWork(A.rows, A.columns));
}

/** The elements of A, row after row, in a new array. */
export function arrayOf(A: View): Float64Array {
  return copy(A, rowMajor(A.rows, A.columns, uncleared('workspace', A.rows, A.columns))).data;
}

/**
 * The elements of a view that nothing else holds. Its own array serves, if that has them row after row and no others.
 */
export function releasedArray(A: View): Float64Array {
  return isRowMajor(A) && A.data.length === A.rows * A.columns && A.data !== NO_ARRAY ? A.data : arrayOf(A);
}

/** A work matrix of a function of each element and its place. */
export function mapped(A: View, f: (element: number, i: number, j: number) => number): View {
  const B = unclearedWork(A.rows, A.columns);
  for (let i = 0; i < A.rows && A.columns > 0; i++) {
    for (let j = 0; j < A.columns; j++) set(B, i, j, f(get(A, i, j), i, j));
  }
  return B;
}

/** The absolute value of each element. A callback would take several times longer than this loop. */
export function absolute(A: View): View {
  const B = unclearedWork(A.rows, A.columns);
  const { data, offset, rows, columns, down, across } = isRowMajor(A) ? flattened(A) : A;
  const target = B.data;
  for (let i = 0, q = B.offset; i < rows; i++) {
    for (let j = 0, p = offset + i * down; j < columns; j++, p += across, q++) target[q] = Math.abs(data[p]);
  }
  return B;
}

/** A work matrix of some rows of A, in the given order. */
export function selectedRows(A: View, rows: ArrayLike<number>): View {
  return mapped(view(rows.length, A.columns, A.data, 0, 0, A.offset), (_, i, j) => get(A, rows[i], j));
}

/** A work matrix of some columns of A, in the given order. */
export function selectedColumns(A: View, columns: readonly number[]): View {
  const B = unclearedWork(A.rows, columns.length);
  const { data, across } = A;
  for (let i = 0, p = A.offset, q = B.offset; i < A.rows; i++, p += A.down) {
    for (let j = 0; j < columns.length; j++, q++) B.data[q] = data[p + columns[j] * across];
  }
  return B;
}

/** Sets the elements below the diagonal to zero. Gives A. */
export function clearBelowDiagonal(A: View): View {
  for (let i = 1; i < A.rows; i++) {
    for (let j = 0; j < Math.min(i, A.columns); j++) set(A, i, j, 0);
  }
  return A;
}

/** Copies the lower triangle of a square matrix to the upper one. */
export function mirrorLower(A: View): void {
  const { data, down, across } = A;
  for (let i = 1; i < A.rows; i++) {
    for (let j = 0, p = at(A, i, 0), q = at(A, 0, i); j < i; j++, p += across, q += down) data[q] = data[p];
  }
}
