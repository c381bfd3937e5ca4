import dgbsv from '@strided/dgbsv';
import dgtsv from '@strided/dgtsv';
import dlange from '@strided/dlange';
import { cells, checkEnd, zeros, type Dense, type Input, type VectorInput } from '@strided/internal-input';
import { runKernel } from '@strided/internal-strided';
import { bandInverseNorm } from '../kernels/band_inverse_norm.ts';
import { joinSides, splitSides } from '../shared/systems/split-sides.ts';
import {
  dominanceOf,
  equilibrated,
  firstLineOf,
  readDiagonals,
  sumsOfEach,
  type Diagonals,
} from '../shared/systems/diagonals.ts';
import { goodEnough } from '../shared/systems/scaled-lu.ts';
import { checkRegular } from '../shared/systems/solving.ts';
import { checkRepresentable } from '../values/errors.ts';
import { readSides, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

/** The solution, in the caller's units, and the reciprocal condition that it came with. */
interface Attempt {
  x: Float64Array;
  reciprocalCondition: number;
}

function copyOf(x: Float64Array): Float64Array {
  const copy = cells('solveBanded', x.length, 1);
  copy.set(x);
  return copy;
}

/** Overwrites B with A^-1*B, and gives the reciprocal condition of A, or 1 if that is known to be good. */
function solveInPlace(A: Diagonals, B: Dense, isDominant: boolean): number {
  const { n, lower, upper, list } = A;
  if (isDominant && lower === 1 && upper === 1) {
    const [below, main, above] = list.map(copyOf);
    return dgtsv('row-major', n, B.columns, below, main, above, B.data, B.columns) === 0 ? 1 : 0;
  }
  const height = 2 * lower + upper + 1;
  const AB = zeros('solveBanded', height, n);
  list.forEach((x, d) => {
    for (let k = 0, p = height - 1 - d + firstLineOf(A, d, 'column') * height; k < x.length; k++, p += height) {
      AB[p] = x[k];
    }
  });
  const swaps = new Int32Array(n);
  if (dgbsv.ndarray(n, lower, upper, B.columns, AB, 1, height, 0, swaps, 1, 0, B.data, B.columns, 1, 0) !== 0) return 0;
  if (isDominant) return 1;
  const norm = dlange.ndarray('max', n, 1, sumsOfEach(A, 'column'), 1, 1, 0);
  // An estimate that has overflowed may be NaN.
  return 1 / runKernel(bandInverseNorm, n * height, n, lower, upper, AB, 1, height, 0, swaps, 1, 0) / norm || 0;
}

function attempt(A: Diagonals, b: Dense, isDominant: boolean, ofRows?: Float64Array,
  ofColumns?: Float64Array): Attempt {
  const split = splitSides(b, ofRows);
  const reciprocalCondition = solveInPlace(A, split, isDominant);
  return { x: joinSides(split, split, ofColumns), reciprocalCondition };
}

/** Scales the rows and then the columns. If that leaves a poor condition, the other order may suit the units better. */
function solveScaled(A: Diagonals, b: Dense, isDominant: boolean): Attempt {
  const rows = equilibrated(A, 'row');
  const columns = equilibrated(rows.A, 'column');
  const first = attempt(columns.A, b, isDominant, rows.exponents, columns.exponents);
  if (first.reciprocalCondition >= goodEnough(A.n, false)) return first;

  const otherColumns = equilibrated(A, 'column');
  if (otherColumns.exponents.every((exponent) => Math.abs(exponent - otherColumns.exponents[0]) <= 2)) return first;
  const otherRows = equilibrated(otherColumns.A, 'row');
  const second = attempt(otherRows.A, b, false, otherRows.exponents, otherColumns.exponents);
  return second.reciprocalCondition > first.reciprocalCondition ? second : first;
}

/**
 * Solves `A*x = b` for a band matrix, in time and memory linear in its order. It throws if `A` is singular.
 *
 * @param diagonals - those of A from the lowest to the highest, each of its own length, so that the main one is the
 *   longest
 * @param b - a vector, or a matrix with a right side in each column
 *
 * @example
 * // [[0, 4, 0], [1, 2, 5], [0, 1, 3]]
 * console.log(solveBanded([[1, 1], [0, 2, 3], [4, 5]], [8, 20, 11]).join(' ')); // => 1 2 3
 */
export function solveBanded<T extends Input>(diagonals: readonly VectorInput[], b: T): SameKind<T> {
  checkEnd('solveBanded', arguments, 2);
  const A = readDiagonals(diagonals);
  const sides = readSides('solveBanded', { rows: A.n, columns: A.n }, b);
  if (A.n === 0) return sameKind<T>(sides, 0, new Float64Array(0));
  const { isDominant, isEven } = dominanceOf(A);
  const { x, reciprocalCondition } = isEven ? attempt(A, sides, true) : solveScaled(A, sides, isDominant);
  checkRegular('solveBanded', reciprocalCondition, '');
  checkRepresentable('solveBanded', x);
  return sameKind<T>(sides, A.n, x);
}
