import type { Input, MatrixInput } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { scalesOf } from '../shared/arrays/centres.ts';
import { linesIn, reduced } from '../shared/arrays/reductions.ts';
import { summaryOf } from '../shared/arrays/summary.ts';
import { isFiniteThroughout } from '../values/errors.ts';
import type { PerOption } from '../values/types.ts';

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
  const { summary, exponents, units } = scalesOf(lines);
  if (isFiniteThroughout(summary.sums) || exponents.every((exponent) => exponent >= 0)) {
    return reduced(lines, summary.sums);
  }
  // A partial sum can overflow though the whole does not.
  const again = summaryOf(lines, units).sums;
  return reduced(lines,
    summary.sums.map((plain, j) => (Number.isFinite(plain) ? plain : timesPower(again[j], -exponents[j]))));
}
