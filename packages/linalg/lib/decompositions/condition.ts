import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { readFinite } from '@strided/internal-matrix';
import { inSafeRange, singularValuesOf } from '../base/svd.ts';

/**
 * Divides the largest singular value by the smallest. A solve can lose as many digits as this number has.
 *
 * @param A - a matrix
 *
 * @example
 * console.log(condition([[100, 0], [0, 2]])); // => 50
 */
export function condition(A: MatrixInput): number {
  checkSurplus('condition', arguments, 1);
  const S = singularValuesOf('condition', inSafeRange(readFinite('condition', 'A', A)).scaled);
  if (S.length === 0) return 1;
  return S[0] === 0 ? Infinity : S[0] / S[S.length - 1];
}
