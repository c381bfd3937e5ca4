import { flag, optionsAfter, type MatrixInput } from '@strided/internal-input';
import { readFinite, toMatrix, type Matrix } from '@strided/internal-matrix';
import { svdOf } from '../base/svd.ts';

/** `A = U*diag(S)*V^T`, with S in descending order. */
export interface Svd {
  U: Matrix;
  S: Float64Array;
  V: Matrix;
}

/**
 * Computes the singular value decomposition. The largest component of each column of V is positive.
 *
 * @param A - a matrix
 * @param options - with `full`, U and V are square
 *
 * @example
 * const { S, V } = svd([[0, 2], [-3, 0]]);
 * console.log(S.join(' '), V.column(0).join(' ')); // => 3 2 1 0
 */
export function svd(A: MatrixInput, options?: { full?: boolean } | number): Svd;
export function svd(A: MatrixInput): Svd {
  const isFull = flag('svd', 'full', optionsAfter<{ full: boolean }>('svd', arguments, 1, ['full']).full);
  const { U, S, V } = svdOf('svd', readFinite('svd', 'A', A), isFull);
  return { U: toMatrix(U), S, V: toMatrix(V) };
}
