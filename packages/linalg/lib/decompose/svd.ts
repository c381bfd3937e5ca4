import { checkSurplus, isFull, type MatrixInput } from '@strided/internal-input';
import { svdOf, type Svd } from '../shared/decompositions/singular.ts';
import { readFinite } from '../values/read.ts';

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
export function svd(A: MatrixInput, options: { full?: boolean } = {}): Svd {
  checkSurplus('svd', arguments, 2);
  return svdOf('svd', readFinite('svd', 'A', A), isFull('svd', options));
}
