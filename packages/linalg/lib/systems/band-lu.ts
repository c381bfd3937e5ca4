// The LU factorization of a band matrix, as a method for the driver in @strided/internal-systems.
import dgbsv from '@strided/dgbsv';
import dgtsv from '@strided/dgtsv';
import { at, block, elementsOf, get, timesPower, transposed, type View } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { absolute, arrayOf, asColumn, largestElement, normOf, rowMajor, type Scaling } from '@strided/internal-matrix';
import { NO_ARRAY } from '@strided/internal-strided';
import { growthLimit, sparseMatching, type Factors, type Method, type Scaled } from '@strided/internal-systems';
import {
  DOMINANCE_MARGIN,
  LINES_AT_ONCE,
  compressedRowsOf,
  dominanceOf,
  eachDiagonal,
  type Diagonals,
} from './diagonals.ts';
import { bandInverseNorm } from './kernels/band_inverse_norm.ts';
import { bandSubstitute } from './kernels/band_substitute.ts';

export interface BandFactors extends Factors {
  A: Diagonals;
  /** dgbsv's factors. A dominant tridiagonal matrix has none, since dgtsv factors it anew faster than they are read. */
  LU: { AB: View; swaps: View<Int32Array> } | undefined;
}

function scaleBand(A: Diagonals, scaling: Scaling): Scaled<Diagonals> {
  const { rows, columns } = scaling;
  const [rowSizes, columnSizes, columnSums] = [0, 1, 2].map(() => new Float64Array(A.n));
  const list = eachDiagonal(A, (given, row, column) => {
    const x = rows ? new Float64Array(given.length) : given;
    for (let k = 0, i = row, j = column; k < x.length; k++, i++, j++) {
      if (rows) x[k] = timesPower(given[k], rows[i] + (columns?.[j] ?? 0));
      const size = Math.abs(x[k]);
      if (size > rowSizes[i]) rowSizes[i] = size;
      if (size > columnSizes[j]) columnSizes[j] = size;
      columnSums[j] += size;
    }
    return x;
  });
  const largest = largestElement(rowSizes);
  return { matrix: { ...A, list }, scaling, rowSizes, columnSizes, largest, norm: largestElement(columnSums) };
}

/** Gives undefined if a pivot is zero. */
function bandFactorsOf(A: Diagonals): BandFactors['LU'] {
  const { n, lower, upper } = A;
  const height = 2 * lower + upper + 1;
  const AB = transposed(rowMajor(n, height, uncleared('solveBanded', n, height)));
  const { data, across } = AB;
  for (let left = 0; left < n; left += LINES_AT_ONCE) {
    const right = Math.min(left + LINES_AT_ONCE, n);
    data.fill(0, left * height, right * height);
    for (let d = 0; d < A.list.length; d++) {
      const x = A.list[d];
      const column = Math.max(d - lower, 0);
      const first = Math.max(left, column);
      const end = Math.min(right, column + x.length);
      for (let j = first, p = at(AB, height - 1 - d, first); j < end; j++, p += across) data[p] = x[j - column];
    }
  }
  const swaps = new Int32Array(n);
  const status = dgbsv.ndarray(n, lower, upper, 0, data, AB.down, across, 0, swaps, 1, 0, NO_ARRAY, 1, 1, 0);
  return status === 0 ? { AB, swaps: asColumn(swaps) } : undefined;
}

/** A dominant matrix needs no estimate of its condition, and no look at its pivots. */
export function factorDominant(A: Diagonals): BandFactors {
  const isTridiagonal = A.lower === 1 && A.upper === 1;
  return { rcond: DOMINANCE_MARGIN / 2, hasGrown: false, A, LU: isTridiagonal ? undefined : bandFactorsOf(A) };
}

function factorBand(scaled: Scaled<Diagonals>): BandFactors {
  const A = scaled.matrix;
  if (dominanceOf(A).isDominant) return factorDominant(A);
  const LU = bandFactorsOf(A);
  if (!LU) return { rcond: 0, hasGrown: false, A, LU };
  // An estimate that has overflowed may be NaN.
  const rcond = 1 / bandInverseNorm(A.lower, A.upper, LU.AB, LU.swaps) / scaled.norm || 0;
  const U = block(LU.AB, 0, 0, A.lower + A.upper + 1);
  return { rcond, hasGrown: !(normOf('max', U) <= growthLimit(U.rows, scaled.largest)), A, LU };
}

function substituteBand({ A, LU }: BandFactors, B: View): void {
  if (LU) {
    bandSubstitute(A.lower, A.upper, LU.AB, LU.swaps, B);
  } else {
    const [below, main, above] = A.list.map((x) => arrayOf(asColumn(x)));
    dgtsv.ndarray(A.n, B.columns, below, 1, 0, main, 1, 0, above, 1, 0, B.data, B.down, B.across, B.offset);
  }
}

function addBandProduct(alpha: number, A: Diagonals, X: View, Y: View): void {
  eachDiagonal(A, (x, row, column) => {
    for (let k = 0; k < x.length; k++) {
      for (let j = 0; j < X.columns; j++) Y.data[at(Y, row + k, j)] += alpha * x[k] * get(X, column + k, j);
    }
  });
}

export const BAND_LU: Method<Diagonals, BandFactors> = {
  scale: scaleBand,
  factor: factorBand,
  hasMatching: ({ lower, list }, { rows, columns }, size) =>
    list[lower].every((x, i) => Math.abs(timesPower(x, (rows?.[i] ?? 0) + (columns?.[i] ?? 0))) >= size),
  matchingScaling(A) {
    const { isComplete, scaling } = sparseMatching(compressedRowsOf(A));
    return isComplete ? scaling : undefined;
  },
  substitute: substituteBand,
  addProduct: addBandProduct,
  absolute: (A) => ({ ...A, list: A.list.map((x) => elementsOf(absolute(asColumn(x)))) }),
};
