// The one pass of the reductions: sums and extremes of each line of a table. A line is a row, a column or the whole.
import { at, block, get, set, transposed, view, type View } from '@strided/internal-algorithms';
import { checkFiniteTable, realRowBlocks, rowBlocks, zeros, type Table } from '@strided/internal-input';
import { EMPTY, isFiniteArray, mapped, workMatrix, zeroMatrix, type Per } from '@strided/internal-matrix';
import type { Reals } from '@strided/internal-strided';
import { ABSOLUTE_SUMS, LEAST, MOST, SQUARES, SUMMARY_ROWS, SUMS, summarize } from './kernels/summarize.ts';

/** Each has an element for each line. With a factor and a centre for that line, d is x*factor - centre. */
export interface Summary {
  /** The sums of weight*d, of |d| and of d^2. That of |d| is NaN exactly where an element is. */
  sums: Float64Array;
  absoluteSums: Float64Array;
  squares: Float64Array;
  /** The extremes of x, which mean nothing beside a NaN. */
  least: Float64Array;
  most: Float64Array;
}

/** What to summarize. */
export interface Lines {
  table: Table;
  /** Without it, all the elements are one line. */
  per: Per | undefined;
  /** One for each element of a line. */
  weights?: View;
}

export function countOfLines({ table, per }: Lines): number {
  return per === undefined ? 1 : per === 'row' ? table.rows : table.columns;
}

export function lengthOfLines({ table: { rows, columns }, per }: Lines): number {
  return per === undefined ? rows * columns : per === 'row' ? columns : rows;
}

/** Short rows are joined this many at a time, so that they fill the widest vectors. */
const JOINED_ROWS = 64;

/** Joining pays for rows of fewer elements than the first, and from as many rows as the second. */
const SHORT_ROW = 32;
const JOINED_FROM = 32 * JOINED_ROWS;

function emptySummary(caller: string, count: number): View {
  const summary = zeroMatrix(caller, SUMMARY_ROWS, count);
  summary.data.fill(Infinity, LEAST * count, MOST * count).fill(-Infinity, MOST * count);
  return summary;
}

/** Adds the columns of a row-major X to their summary. */
function summarizeColumns(X: View<Reals>, centring: View, summary: View): void {
  const N = X.columns;
  const joined = N < SHORT_ROW && X.rows >= JOINED_FROM ? Math.floor(X.rows / JOINED_ROWS) : 0;
  if (joined * JOINED_ROWS < X.rows) summarize(block(X, joined * JOINED_ROWS, 0), centring, EMPTY, summary);
  if (joined === 0) return;

  const width = N * JOINED_ROWS;
  const wide = emptySummary('workspace', width);
  const repeated = mapped(workMatrix(2, width), (_, i, k) => get(centring, i, k % N));
  summarize(view(joined, width, X.data, width, 1, X.offset), repeated, EMPTY, wide);
  for (let k = 0; k < width; k++) {
    const j = k % N;
    for (let row = SUMS; row <= SQUARES; row++) summary.data[at(summary, row, j)] += get(wide, row, k);
    set(summary, LEAST, j, Math.min(get(summary, LEAST, j), get(wide, LEAST, k)));
    set(summary, MOST, j, Math.max(get(summary, MOST, j), get(wide, MOST, k)));
  }
}

/** Factors of 1 and centres of 0. */
function noCentring(caller: string, count: number): View {
  const centring = zeroMatrix(caller, 2, count);
  centring.data.fill(1, 0, count);
  return centring;
}

/** The first row of `centring` holds the factor of each line, and the second its centre. */
export function summaryOf(lines: Lines, centring?: View): Summary {
  const { table, per, weights } = lines;
  const count = countOfLines(lines);
  const summary = emptySummary(table.caller, count);
  centring ??= noCentring(table.caller, count);
  const isInPlace = table.flat !== undefined && summarize.runsInPlace(table.rows * table.columns);
  for (const [first, X] of isInPlace ? realRowBlocks(table, table.rows) : rowBlocks(table)) {
    if (X.columns === 0) break;
    if (per === 'row') {
      summarize(transposed(X), block(centring, 0, first, 2, X.rows), weights ?? EMPTY,
        block(summary, 0, first, SUMMARY_ROWS, X.rows));
      continue;
    }
    // Without `per`, all the elements are one column.
    const perRow = X.columns / count;
    const columns = view(X.rows * perRow, count, X.data, count, 1, X.offset);
    if (weights) summarize(columns, centring, block(weights, first * perRow, 0, columns.rows), summary);
    else summarizeColumns(columns, centring, summary);
  }
  const row = (k: number): Float64Array => summary.data.subarray(k * count, (k + 1) * count);
  return {
    sums: row(SUMS),
    absoluteSums: row(ABSOLUTE_SUMS),
    squares: row(SQUARES),
    least: row(LEAST),
    most: row(MOST),
  };
}

/** Refuses NaN and Infinity, which a summary without centring has noticed. */
export function checkSummary(table: Table, { absoluteSums }: Summary): void {
  if (!isFiniteArray(absoluteSums)) checkFiniteTable(table);
}

/** The largest absolute value of each line. */
export function largestIn({ absoluteSums, least, most }: Summary): Float64Array {
  return absoluteSums.map((sum, j) => (sum > 0 ? Math.max(-least[j], most[j]) : sum));
}

/** The sum of the squares of each column. */
export function squaresOfColumns(A: View, caller = 'workspace'): Float64Array {
  const squares = zeros(caller, 1, A.columns);
  for (let i = 0; i < A.rows && A.columns > 0; i++) {
    for (let j = 0; j < A.columns; j++) squares[j] += get(A, i, j) ** 2;
  }
  return squares;
}
