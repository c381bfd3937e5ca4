import { timesPower } from '@strided/internal-algorithms';
import type { Input, MatrixInput } from '@strided/internal-input';
import { isFiniteArray, type PerOption } from '@strided/internal-matrix';
import { scalesOf } from '../base/centres.ts';
import { summaryOf } from '../base/summary.ts';
import { linesIn, reduced } from './reductions.ts';

/**
 * Adds up each row, or each column.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(sum([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 4 7
 */
export function sum(a: MatrixInput, options: PerOption): Float64Array;
/**
 * Adds up all the elements.
 *
 * @param a - a vector or a matrix
 *
 * @example
 * console.log(sum([1, 3, 5])); // => 9
 */
export function sum(a: Input): number;
export function sum(): number | Float64Array {
  const lines = linesIn('sum', arguments, 0);
  const { summary, exponents, centring } = scalesOf(lines);
  if (isFiniteArray(summary.sums) || exponents.every((exponent) => exponent >= 0)) {
    return reduced(lines, summary.sums);
  }
  // A partial sum can overflow though the whole does not.
  const again = summaryOf(lines, centring).sums;
  return reduced(lines,
    summary.sums.map((plain, j) => (Number.isFinite(plain) ? plain : timesPower(again[j], -exponents[j]))));
}
