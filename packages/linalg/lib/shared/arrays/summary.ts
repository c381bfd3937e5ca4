// The one walk of the reductions: sums and extremes of each line of a table, where a line is a row, a column or the
// whole.
import { checkFiniteTable, rowReader, rowsAtOnce, zeros, type Table } from '@strided/internal-input';
import { NO_ARRAY, runKernel, runsInPlace } from '@strided/internal-strided';
import { summarize } from '../../kernels/summarize.ts';
import { isFiniteThroughout } from '../../values/errors.ts';
import type { Per } from '../../values/types.ts';

/** Each has an element for each line. With a factor and a centre for that line, d is x*factor - centre. */
export interface Summary {
  /** The sums of weight*d, of |d| and of d^2. That of |d| is NaN exactly where an element is. */
  sums: Float64Array;
  sizes: Float64Array;
  squares: Float64Array;
  /** The extremes of x, which mean nothing beside a NaN. */
  least: Float64Array;
  most: Float64Array;
}

/** What to summarize. */
export interface Lines {
  caller: string;
  table: Table;
  /** Without it, all the elements are one line. */
  per: Per | undefined;
  /** One for each row, if the lines are columns. */
  weights?: Float64Array;
}

export function countOfLines({ table, per }: Lines): number {
  return per === undefined ? 1 : per === 'row' ? table.rows : table.columns;
}

export function lengthOfLines({ table: { rows, columns }, per }: Lines): number {
  return per === undefined ? rows * columns : per === 'row' ? columns : rows;
}

/** Short rows are taken so many elements at a time, which fill the widest vectors. */
const WIDTH = 64;

function emptySummary(caller: string, count: number): Float64Array {
  return zeros(caller, 5, count).fill(Infinity, 3 * count, 4 * count).fill(-Infinity, 4 * count);
}

/** Adds M rows of N columns to their summary. Where they are short, several are taken as one, and then folded. */
function addColumns(M: number, N: number, data: Float64Array, units: Float64Array, summary: Float64Array): void {
  const width = N * WIDTH;
  const long = N < WIDTH / 2 && M >= 32 * WIDTH ? Math.floor(M / WIDTH) : 0;
  const rest = M - long * WIDTH;
  if (rest > 0) {
    runKernel(summarize, rest * N, rest, N, 0, data, N, 1, long * width, units, N, 1, 0, NO_ARRAY, 1, 0, summary, N, 1,
      0);
  }
  if (long === 0) return;

  const repeated = new Float64Array(2 * width).map((_, k) => units[(k < width ? 0 : N) + k % N]);
  const wide = emptySummary('', width);
  runKernel(summarize, long * width, long, width, 0, data, width, 1, 0, repeated, width, 1, 0, NO_ARRAY, 1, 0, wide,
    width, 1, 0);
  for (let k = 0; k < width; k++) {
    const j = k % N;
    for (let row = 0; row < 3; row++) summary[row * N + j] += wide[row * width + k];
    summary[3 * N + j] = Math.min(summary[3 * N + j], wide[3 * width + k]);
    summary[4 * N + j] = Math.max(summary[4 * N + j], wide[4 * width + k]);
  }
}

/** `units` holds the factors of all lines, and then their centres. Without it they are 1 and 0. */
export function summaryOf(lines: Lines, units?: Float64Array): Summary {
  const { caller, table, per, weights } = lines;
  const { columns } = table;
  const count = countOfLines(lines);
  const summary = emptySummary(caller, count);
  units ??= zeros(caller, 2, count).fill(1, 0, count);
  const isInPlace = table.flat !== undefined && runsInPlace(summarize, table.rows * columns);
  const most = isInPlace ? table.rows : rowsAtOnce(columns);
  const read = rowReader(table, most, isInPlace);
  for (let first = 0; first < table.rows && columns > 0; first += most) {
    const rows = Math.min(table.rows - first, most);
    const data = read(first, rows);
    const work = rows * columns;
    if (per === 'row') {
      runKernel(summarize, work, columns, rows, 0, data, 1, columns, 0, units, count, 1, first, NO_ARRAY, 1, 0, summary,
        count, 1, first);
    } else if (weights) {
      runKernel(summarize, work, rows, columns, 1, data, columns, 1, 0, units, count, 1, 0, weights, 1, first, summary,
        count, 1, 0);
    } else {
      addColumns(work / count, count, data, units, summary);
    }
  }
  const row = (k: number): Float64Array => summary.subarray(k * count, (k + 1) * count);
  return { sums: row(0), sizes: row(1), squares: row(2), least: row(3), most: row(4) };
}

/** Refuses NaN and Infinity, which a summary without units has noticed. */
export function checkSummary(caller: string, name: string, table: Table, { sizes }: Summary): void {
  if (!isFiniteThroughout(sizes)) checkFiniteTable(caller, name, table);
}

/** The largest absolute value of each line. */
export function largestIn({ sizes, least, most }: Summary): Float64Array {
  return sizes.map((size, j) => (size > 0 ? Math.max(-least[j], most[j]) : size));
}
