import { reductionOptions, zeros } from '@strided/internal-input';
import { checkPer, isFiniteArray, type Per, type PerOption } from '@strided/internal-matrix';
import type { Compressed } from '../base/compressed.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';

/** After this factor, no sum of 2^31 doubles overflows. */
const BELOW_OVERFLOW = 2 ** -32;

/** The sums of `factor` times each line. The rounding errors are added up beside them, by Neumaier's method. */
function lineSums(A: Compressed, per: Per | undefined, factor: number): Float64Array {
  const { rows, rowStarts, columnIndices, values } = A;
  const count = per === 'row' ? rows : per === 'column' ? A.columns : 1;
  const sums = zeros('sum', count, 1);
  const errors = zeros('sum', count, 1);
  for (let i = 0, p = 0; i < rows; i++) {
    for (; p < rowStarts[i + 1]; p++) {
      const line = per === 'row' ? i : per === 'column' ? columnIndices[p] : 0;
      const old = sums[line];
      const term = factor * values[p];
      sums[line] = old + term;
      errors[line] += Math.abs(old) >= Math.abs(term) ? old - sums[line] + term : term - sums[line] + old;
    }
  }
  for (let line = 0; line < count; line++) if (Number.isFinite(sums[line])) sums[line] += errors[line];
  return sums;
}

/**
 * Adds up each row, or each column.
 *
 * @param A - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(sum([[1, 5], [3, 0]], { per: 'column' }).join(' ')); // => 4 5
 */
export function sum(A: SparseInput, options: PerOption): Float64Array;
/**
 * Adds up all the entries.
 *
 * @param A - a matrix
 *
 * @example
 * console.log(sum([[1, 5], [3, 0]])); // => 9
 */
export function sum(A: SparseInput): number;
export function sum(A: SparseInput): number | Float64Array {
  const { per } = reductionOptions<PerOption>('sum', arguments, ['per']);
  const given = readSparse('sum', 'A', A);
  checkPer('sum', per, given);
  let sums = lineSums(given, per, 1);
  if (!isFiniteArray(sums)) {
    // A partial sum can overflow though the whole does not.
    const smaller = lineSums(given, per, BELOW_OVERFLOW);
    sums = sums.map((plain, line) => (Number.isFinite(plain) ? plain : smaller[line] / BELOW_OVERFLOW));
  }
  return per ? sums : sums[0];
}
