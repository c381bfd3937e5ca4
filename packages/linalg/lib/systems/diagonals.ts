// A band matrix that is given as its diagonals.
import { checkIntact, type Argument } from '@strided/internal-input';
import { allFinite, checkedRightHandSide, readEither, readVector } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { areEven, type CompressedRows } from '@strided/internal-systems';

/** Diagonal d holds the elements (i, j) with `j - i = d - lower`, from the top left down. */
export interface Diagonals {
  n: number;
  lower: number;
  upper: number;
  list: Float64Array[];
}

function refuseLengths(list: Float64Array[], lower: number, d: number, expected: number): never {
  const { length } = list[d];
  const cause = list.every((x) => x.length === length)
    ? `all have ${length} elements. Unlike SciPy's, they have no padding, and go from the lowest to the highest.`
    : `the main one is diagonals[${lower}], so diagonals[${d}] must have ${expected} elements, but has ${length}`;
  throw new RangeError(`solveBanded: each diagonal has a length of its own: ${cause}`);
}

/** Reads the diagonals, and then b. */
export function readBandSystem(source: unknown, b: unknown): { A: Diagonals; B: Argument } {
  if (!Array.isArray(source)) refuse('solveBanded', 'diagonals', 'an array of vectors', source);
  const given = Array.from(source.length > 0 ? source : [[]],
    (x, d) => readVector('solveBanded', `diagonals[${d}]`, x));
  const B = readEither('solveBanded', 'b', b);
  const list = given.map((x, d) => {
    checkIntact('solveBanded', `diagonals[${d}]`, x);
    return allFinite('solveBanded', `diagonals[${d}]`, x).data;
  });
  const n = list.reduce((longest, { length }) => Math.max(longest, length), 0);
  const lower = list.findIndex(({ length }) => length === n);
  list.forEach(({ length }, d) => {
    const expected = Math.max(n - Math.abs(d - lower), 0);
    if (length !== expected) refuseLengths(list, lower, d, expected);
  });
  return { A: { n, lower, upper: list.length - 1 - lower, list }, B: checkedRightHandSide('solveBanded', n, B) };
}

/** Visits each diagonal, with the row and the column of its first element. */
export function eachDiagonal<R>({ lower, list }: Diagonals,
  visit: (x: Float64Array, row: number, column: number) => R): R[] {
  return list.map((x, d) => visit(x, Math.max(lower - d, 0), Math.max(d - lower, 0)));
}

/** This many rows or columns of a wide band stay in cache, while one diagonal after another goes through them. */
export const LINES_AT_ONCE = 256;

/** The non-zero elements, by rows. */
export function compressedRowsOf({ n, lower, list }: Diagonals): CompressedRows {
  const rowStarts = new Int32Array(n + 1);
  const columnIndices = new Int32Array(list.reduce((count, { length }) => count + length, 0));
  const values = new Float64Array(columnIndices.length);
  for (let i = 0, p = 0; i < n; i++) {
    for (let j = Math.max(i - lower, 0); j < n && j - i + lower < list.length; j++) {
      columnIndices[p] = j;
      values[p] = list[j - i + lower][Math.min(i, j)];
      if (values[p] !== 0) p++;
    }
    rowStarts[i + 1] = p;
  }
  return { rowStarts, columnIndices, values };
}

/** With a margin of this ratio in each row, rcond is at least about half of it. */
export const DOMINANCE_MARGIN = 2 ** -20;

/**
 * Whether each diagonal element clearly outweighs the rest of its row, so that A is far from singular and its pivots
 * cannot grow; and whether the diagonal elements are of about one size, so that such an A needs no scaling.
 */
export function dominanceOf({ n, lower, list }: Diagonals): { isDominant: boolean; isEven: boolean } {
  const main = list[lower];
  let least = Infinity;
  let most = 0;
  const rests = new Float64Array(Math.min(n, LINES_AT_ONCE));
  for (let top = 0; top < n; top += LINES_AT_ONCE) {
    const bottom = Math.min(top + LINES_AT_ONCE, n);
    for (let d = 0; d < list.length; d++) {
      const x = list[d];
      const row = Math.max(lower - d, 0);
      const end = d === lower ? 0 : Math.min(bottom, row + x.length);
      for (let i = Math.max(top, row); i < end; i++) rests[i - top] += Math.abs(x[i - row]);
    }
    for (let i = top; i < bottom; i++) {
      const size = Math.abs(main[i]);
      if (!(rests[i - top] < (1 - DOMINANCE_MARGIN) * size)) return { isDominant: false, isEven: false };
      rests[i - top] = 0;
      if (size < least) least = size;
      if (size > most) most = size;
    }
  }
  return { isDominant: true, isEven: areEven(least, most) };
}
