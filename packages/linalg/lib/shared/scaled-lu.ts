// The LU factors of a square matrix, in units that suit it.
import dgecon from '@strided/dgecon';
import dgetrf from '@strided/dgetrf';
import dlange from '@strided/dlange';
import type { Dense } from '@strided/internal-input';
import { matchingExponents } from './matching.ts';
import { qrOf } from './orthogonal.ts';
import { binaryOrder, exponentFor, largestOfLines, rescaled, timesPower } from './scaling.ts';
import { temporaryCopy } from './temporary.ts';

export interface ScaledLu {
  n: number;
  factors: Float64Array;
  pivots: Int32Array;
  /** The exponents by which the rows and the columns were scaled, if they were. */
  ofRows: Float64Array | undefined;
  ofColumns: Float64Array | undefined;
  /** Where elimination grew, the matrix is Q*R. The factors are then R, and `sign` is the determinant of Q. */
  orthogonal: { Q: Dense; sign: number } | undefined;
  reciprocalCondition: number;
}

/**
 * Partial pivoting can double the elements at each step, and loses as much accuracy as they grow. Those of a random
 * matrix grow by far less than its order, and up to order 6 none can grow by more than this.
 */
const HARMLESS_GROWTH = 32;

function hasGrown(n: number, factors: Float64Array, largest: number): boolean {
  const limit = Math.max(HARMLESS_GROWTH, n) * largest;
  if (dlange.ndarray('max', n, n, factors, n, 1, 0) <= limit) return false;
  // The elements of L are no measure of growth, since they have no units.
  for (let i = 0; i < n; i++) {
    if (!(dlange.ndarray('max', 1, n - i, factors, n, 1, i * n + i) <= limit)) return true;
  }
  return false;
}

function factorWith(caller: string, A: Dense, ofRows?: Float64Array, ofColumns?: Float64Array): ScaledLu {
  const n = A.rows;
  let factors = ofRows ? rescaled(A, ofRows, ofColumns).data : temporaryCopy(A.data);
  let orthogonal: ScaledLu['orthogonal'];
  const pivots = new Int32Array(n);
  const norm = dlange.ndarray('one', n, n, factors, n, 1, 0);
  const largest = n > 6 ? dlange.ndarray('max', n, n, factors, n, 1, 0) : 0;
  dgetrf.ndarray(n, n, factors, n, 1, 0, pivots, 1, 0);
  if (n > 6 && hasGrown(n, factors, largest)) {
    // Reflections make nothing grow. R is its own LU factorisation, without exchanges.
    const { Q, R, sign } = qrOf(caller, rescaled(A, ofRows, ofColumns), false);
    orthogonal = { Q, sign };
    factors = R.data;
    for (let i = 0; i < n; i++) pivots[i] = i;
  }
  const reciprocalCondition = dgecon.ndarray('one', n, factors, n, 1, 0, norm);
  return { n, factors, pivots, ofRows, ofColumns, orthogonal, reciprocalCondition };
}

/** Whether all rows and columns are of about one size, which is neither huge nor small beside L's elements. */
function areAlike(ofRows: Float64Array, ofColumns: Float64Array): boolean {
  let least = Infinity;
  let most = 0;
  for (let k = 0; k < ofRows.length; k++) {
    least = Math.min(least, ofRows[k], ofColumns[k]);
    most = Math.max(most, ofRows[k]);
  }
  return most <= 16 * least && least > 1e-3 && most < 1e100;
}

/** Dividing by the largest elements is cheap, and mostly enough. If the result is poor, the matching decides. */
export function scaledLu(caller: string, A: Dense): ScaledLu {
  const largest = largestOfLines(A);
  const isEven = areAlike(largest.ofRows, largest.ofColumns);
  const ofRows = isEven ? undefined : largest.ofRows.map(exponentFor);
  const ofColumns = ofRows && largestOfLines(rescaled(A, ofRows)).ofColumns.map(exponentFor);
  const first = factorWith(caller, A, ofRows, ofColumns);
  if (first.reciprocalCondition >= (isEven ? 1e-9 : 1e-3 / A.rows)) return first;

  const exponents = matchingExponents(A);
  if (!exponents) return { ...first, factors: first.factors.fill(0), reciprocalCondition: 0 };
  const second = factorWith(caller, A, ...exponents);
  return second.reciprocalCondition > first.reciprocalCondition ? second : first;
}

/** The determinant as `fraction * 2^exponent`, which cannot overflow. */
export function determinantOf(
  { n, factors, pivots, ofRows, ofColumns, orthogonal }: ScaledLu,
): { fraction: number; exponent: number } {
  let fraction = orthogonal?.sign ?? 1;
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
