import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { readFinite } from '@strided/internal-matrix';
import { singularValuesOf } from '../base/svd.ts';

/**
 * Computes the singular values alone, in descending order.
 *
 * @param A - a matrix
 *
 * @example
 * console.log(singularValues([[0, 2], [-3, 0]]).join(' ')); // => 3 2
 */
export function singularValues(A: MatrixInput): Float64Array {
  checkSurplus('singularValues', arguments, 1);
  return singularValuesOf('singularValues', readFinite('singularValues', 'A', A));
}
