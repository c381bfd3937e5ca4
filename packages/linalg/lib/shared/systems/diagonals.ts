// A band matrix that is given as its diagonals, and the units that suit it.
import { exponentFor, timesPower } from '@strided/internal-algorithms';
import { refuse } from '@strided/internal-strided';
import { allFinite, readVector } from '../../values/read.ts';
import type { Per } from '../../values/types.ts';
import { areAlike } from './scaled-lu.ts';

/** Diagonal d holds the elements (i, j) with `j - i = d - lower`, from the top left down. */
export interface Diagonals {
  n: number;
  lower: number;
  upper: number;
  list: Float64Array[];
}

export function readDiagonals(source: unknown): Diagonals {
  if (!Array.isArray(source)) refuse('solveBanded', 'diagonals', 'an array of vectors', source);
  const list = Array.from(source.length > 0 ? source : [[]], (x, d) => {
    const name = `diagonals[${d}]`;
    return allFinite('solveBanded', name, readVector('solveBanded', name, x)).data;
  });
  const n = list.reduce((longest, { length }) => Math.max(longest, length), 0);
  const lower = list.findIndex(({ length }) => length === n);
  list.forEach(({ length }, d) => {
    const expected = Math.max(n - Math.abs(d - lower), 0);
    if (length === expected) return;
    const cause =
      `the main one is diagonals[${lower}], so diagonals[${d}] must have ${expected} elements, but has ${length}`;
    throw new RangeError(`solveBanded: each diagonal has a length of its own: ${cause}`);
  });
  return { n, lower, upper: list.length - 1 - lower, list };
}

/** The row, or the column, of the first element of diagonal d. */
export function firstLineOf({ lower }: Diagonals, d: number, per: Per): number {
  return Math.max(per === 'row' ? lower - d : d - lower, 0);
}

/** The largest absolute value of each row or column. */
function largestOfEach(A: Diagonals, per: Per): Float64Array {
  const sizes = new Float64Array(A.n);
  A.list.forEach((x, d) => {
    for (let k = 0, line = firstLineOf(A, d, per); k < x.length; k++, line++) {
      sizes[line] = Math.max(sizes[line], Math.abs(x[k]));
    }
  });
  return sizes;
}

/** Multiplies each row or column by the power of two that brings its largest element near 1. */
export function equilibrated(A: Diagonals, per: Per): { A: Diagonals; exponents: Float64Array } {
  const exponents = largestOfEach(A, per).map(exponentFor);
  const list = A.list.map((x, d) => {
    const first = firstLineOf(A, d, per);
    return x.map((element, k) => timesPower(element, exponents[first + k]));
  });
  return { A: { ...A, list }, exponents };
}

/** The sum of the absolute values in each row or column. */
export function sumsOfEach(A: Diagonals, per: Per): Float64Array {
  const sums = new Float64Array(A.n);
  A.list.forEach((x, d) => {
    for (let k = 0, line = firstLineOf(A, d, per); k < x.length; k++, line++) sums[line] += Math.abs(x[k]);
  });
  return sums;
}

/** With a margin of this share in each row, the reciprocal condition is at least about half of it. */
const CLEAR_MARGIN = 2 ** -20;

/**
 * Whether each diagonal element clearly outweighs the rest of its row, so that A is far from singular; and whether the
 * diagonal elements are of about one size, so that such an A needs no scaling.
 */
export function dominanceOf({ n, lower, list }: Diagonals): { isDominant: boolean; isEven: boolean } {
  const main = list[lower];
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < n; i++) {
    let rest = 0;
    for (let d = Math.max(lower - i, 0); d < lower; d++) rest += Math.abs(list[d][i - lower + d]);
    for (let d = lower + 1; d < list.length && i < list[d].length; d++) rest += Math.abs(list[d][i]);
    const size = Math.abs(main[i]);
    if (!(rest < (1 - CLEAR_MARGIN) * size)) return { isDominant: false, isEven: false };
    if (size < least) least = size;
    if (size > most) most = size;
  }
  return { isDominant: true, isEven: areAlike(least, most) };
}
