// The SVD, for the functions that are built on it.
import dgesdd from '@strided/dgesdd';
import dlange from '@strided/dlange';
import { checkNotNegative, checkOptions, type Dense } from '@strided/internal-input';
import { checkConverged, checkRepresentable } from '../../values/errors.ts';
import { newMatrix, type Matrix } from '../../values/matrix-class.ts';
import type { Tolerance } from '../../values/types.ts';
import { safeExponent, shifted } from '../arrays/scaling.ts';
import { temporaryCopy } from '../arrays/temporary.ts';
import { negate, signOfLargest } from './signs.ts';

/** `A = U*diag(S)*V^T`, with S in descending order. */
export interface Svd {
  U: Matrix;
  S: Float64Array;
  V: Matrix;
}

/** A times 2^exponent, such that its singular values neither overflow nor lose digits to underflow. */
export function inSafeRange(A: Dense): { scaled: Dense; exponent: number } {
  const exponent = safeExponent(dlange.ndarray('max', A.rows, A.columns, A.data, A.columns, 1, 0));
  return { scaled: shifted(A, exponent), exponent };
}

export function singularValuesOf(caller: string, { rows, columns, data }: Dense): Float64Array {
  const S = new Float64Array(Math.min(rows, columns));
  checkConverged(caller,
    dgesdd('row-major', 'no-vectors', rows, columns, temporaryCopy(data), columns, S, null, 0, null, 0) === 0);
  checkRepresentable(caller, S);
  return S;
}

export function svdOf(caller: string, { rows: M, columns: N, data }: Dense, full: boolean): Svd {
  const S = new Float64Array(Math.min(M, N));
  const U = newMatrix(caller, M, full ? M : S.length);
  const V = newMatrix(caller, N, full ? N : S.length);
  // V is the transpose of what dgesdd writes, so its strides change places.
  const status = dgesdd.ndarray(full ? 'full' : 'thin', M, N, temporaryCopy(data), N, 1, 0, S, 1, 0, U.data, U.columns,
    1, 0, V.data, 1, V.columns, 0);
  checkConverged(caller, status === 0);
  checkRepresentable(caller, S);
  for (let j = 0; j < V.columns; j++) {
    if (signOfLargest(V.data, j, N, V.columns) > 0) continue;
    negate(V.data, j, N, V.columns);
    if (j < S.length) negate(U.data, j, M, U.columns);
  }
  return { U, S, V };
}

export function toleranceOf(caller: string, A: Dense, options: Tolerance): number {
  checkOptions(caller, options, ['tolerance']);
  const { tolerance = Math.max(A.rows, A.columns) * Number.EPSILON } = options;
  checkNotNegative(caller, 'tolerance', tolerance);
  return tolerance;
}

export function rankOf(S: Float64Array, tolerance: number): number {
  return S.filter((value) => value > tolerance * S[0]).length;
}
