import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { singularValuesOf } from '../shared/decompositions/singular.ts';
import { readFinite } from '../values/read.ts';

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
