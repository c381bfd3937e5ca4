import { timesPower } from '@strided/internal-algorithms';
import { rowBlocks, zeros, type Input, type MatrixInput, type Table } from '@strided/internal-input';
import { isFiniteArray, type PerOption } from '@strided/internal-matrix';
import { scalesOf } from '../base/centres.ts';
import { summaryOf } from '../base/summary.ts';
import { linesIn, reduced } from './reductions.ts';

/** A row of up to this many elements is summed sooner than its summary is stored. */
const SHORT_ROW = 32;

/** The plain sum of each row, which takes no memory but its own. */
function rowSums(table: Table): Float64Array {
  const sums = zeros('sum', table.rows, 1);
  for (const [first, { data, offset, rows, columns }] of rowBlocks(table)) {
    for (let i = 0, p = offset; i < rows; i++) {
      let sum = 0;
      for (const end = p + columns; p < end; p++) sum += data[p];
      sums[first + i] = sum;
    }
  }
  return sums;
}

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
  const { columns } = lines.table;
  // Empty rows take no memory, so there may be more of them than a loop can visit.
  const plain = lines.per === 'row' && columns > 0 && columns <= SHORT_ROW ? rowSums(lines.table) : undefined;
  if (plain && isFiniteArray(plain)) return plain;
  const { summary, exponents, centring } = scalesOf(lines);
  if (isFiniteArray(summary.sums) || exponents.every((exponent) => exponent >= 0)) {
    return reduced(lines, summary.sums);
  }
  // A partial sum can overflow though the whole does not.
  const again = summaryOf(lines, centring).sums;
  return reduced(lines,
    summary.sums.map((first, j) => (Number.isFinite(first) ? first : timesPower(again[j], -exponents[j]))));
}
