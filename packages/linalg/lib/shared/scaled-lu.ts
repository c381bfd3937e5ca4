// The LU factors of a square matrix, in units that suit it.
import { dgecon } from '@strided/dgecon';
import { dgetrf } from '@strided/dgetrf';
import { dlange } from '@strided/dlange';
import type { Dense } from '../values/read.ts';
import { matchingExponents } from './matching.ts';
import { binaryOrder, exponentFor, largestOfLines, rescaled, timesPower } from './scaling.ts';
import { temporaryCopy } from './temporary.ts';

export interface ScaledLu {
  n: number;
  factors: Float64Array;
  pivots: Int32Array;
  /** The exponents by which the rows and the columns were scaled, if they were. */
  ofRows: number[] | undefined;
  ofColumns: number[] | undefined;
  /** Set if the columns were factored from the last to the first. */
  isMirrored: boolean;
  reciprocalCondition: number;
}

/** Factors that are this much larger than their matrix have lost as much accuracy. */
const MOST_GROWTH = 1e3;

function factorWith(A: Dense, ofRows?: number[], ofColumns?: number[], isMirrored = false): ScaledLu {
  const n = A.rows;
  const factors = ofRows ? rescaled(A, ofRows, ofColumns).data : temporaryCopy(A.data);
  for (let i = 0; isMirrored && i < n; i++) factors.subarray(i * n, (i + 1) * n).reverse();
  const pivots = new Int32Array(n);
  const norm = dlange.ndarray('one', n, n, factors, n, 1, 0);
  dgetrf.ndarray(n, n, factors, n, 1, 0, pivots, 1, 0);

  // Partial pivoting can double the elements at each step. The matrices that make it do so depend on their columns'
  // order.
  const growth = n > 10 ? dlange.ndarray('max', n, n, factors, n, 1, 0) / Math.max(norm, 1) : 0;
  if (!(growth <= MOST_GROWTH) && !isMirrored) return factorWith(A, ofRows, ofColumns, true);
  const reciprocalCondition = dgecon.ndarray('one', n, factors, n, 1, 0, norm) / Math.max(growth, 1);
  return { n, factors, pivots, ofRows, ofColumns, isMirrored, reciprocalCondition };
}

/** Whether all rows and columns are of about one size, which is neither huge nor small beside L's elements. */
function areAlike(ofRows: number[], ofColumns: number[]): boolean {
  let least = Infinity;
  let most = 0;
  for (let k = 0; k < ofRows.length; k++) {
    least = Math.min(least, ofRows[k], ofColumns[k]);
    most = Math.max(most, ofRows[k]);
  }
  return most <= 16 * least && least > 1e-3 && most < 1e100;
}

/** Dividing by the largest elements is cheap, and mostly enough. If the result is poor, the matching decides. */
export function scaledLu(A: Dense): ScaledLu {
  const largest = largestOfLines(A);
  const isEven = areAlike(largest.ofRows, largest.ofColumns);
  const ofRows = isEven ? undefined : largest.ofRows.map(exponentFor);
  const ofColumns = ofRows && largestOfLines(rescaled(A, ofRows)).ofColumns.map(exponentFor);
  const first = factorWith(A, ofRows, ofColumns);
  if (first.reciprocalCondition >= (isEven ? 1e-9 : 1e-3 / A.rows)) return first;

  const exponents = matchingExponents(A);
  if (!exponents) return { ...first, factors: first.factors.fill(0), reciprocalCondition: 0 };
  const second = factorWith(A, ...exponents);
  return second.reciprocalCondition > first.reciprocalCondition ? second : first;
}

/** The determinant as `fraction * 2^exponent`, which cannot overflow. */
export function determinantOf(
  { n, factors, pivots, ofRows, ofColumns, isMirrored }: ScaledLu,
): { fraction: number; exponent: number } {
  // Mirroring exchanges n/2 pairs of columns.
  let fraction = isMirrored && n % 4 >= 2 ? -1 : 1;
  let exponent = 0;
  for (let i = 0; i < n; i++) {
    fraction *= pivots[i] === i ? factors[i * n + i] : -factors[i * n + i];
    if (fraction === 0) return { fraction: 0, exponent: 0 };
    const order = binaryOrder(fraction);
    fraction = timesPower(fraction, -order);
    exponent += order - (ofRows?.[i] ?? 0) - (ofColumns?.[i] ?? 0);
  }
  return { fraction, exponent };
}
