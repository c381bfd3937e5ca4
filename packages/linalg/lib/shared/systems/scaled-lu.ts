// The LU factors of a square matrix, in units that suit it.
import dgecon from '@strided/dgecon';
import dgetrf from '@strided/dgetrf';
import dlange from '@strided/dlange';
import { cells, type Dense } from '@strided/internal-input';
import { binaryOrder, exponentFor, powerOfTwo, timesPower } from '@strided/internal-algorithms';
import { NO_ARRAY, runKernel } from '@strided/internal-strided';
import { rescale } from '../../kernels/rescale.ts';
import { hasMatching, matchingExponents } from './matching.ts';
import { qrOf } from '../decompositions/orthogonal.ts';
import { rescaled } from '../arrays/scaling.ts';
import { temporary } from '../arrays/temporary.ts';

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
  /** The scaled matrix, if its units lie so far apart that each solution must be checked against it. */
  spread: Dense | undefined;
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

/** A copy of A in some units, with its sizes. */
interface Scaled {
  data: Float64Array;
  ofRows: Float64Array | undefined;
  ofColumns: Float64Array | undefined;
  /** The largest absolute value of each row and column, and of all. */
  rowSizes: Float64Array;
  columnSizes: Float64Array;
  largest: number;
  /** The one norm. */
  norm: number;
}

function largestElement(sizes: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < sizes.length; k++) largest = Math.max(largest, Math.abs(sizes[k]));
  return largest;
}

/** Writes the copy to `data`. */
function scaledInto(data: Float64Array, A: Dense, ofRows?: Float64Array, ofColumns?: Float64Array): Scaled {
  const n = A.rows;
  // The kernel multiplies a row's power of two by a column's, which must stay in range.
  const isInRange = largestElement(ofRows ?? NO_ARRAY) + largestElement(ofColumns ?? NO_ARRAY) <= 1000;
  const source = isInRange ? A.data : rescaled(A, ofRows, ofColumns).data;
  const lines = temporary(5 * n);
  for (let k = 0; k < n; k++) {
    lines[k] = isInRange && ofRows ? powerOfTwo(ofRows[k]) : 1;
    lines[2 * n + k] = isInRange && ofColumns ? powerOfTwo(ofColumns[k]) : 1;
  }
  runKernel(rescale, n * n, n, source, n, 1, 0, lines, n, 1, 0, lines, n, 1, 2 * n, data, n, 1, 0);
  const rowSizes = lines.subarray(n, 2 * n);
  const columnSizes = lines.subarray(3 * n, 4 * n);
  return {
    data,
    ofRows,
    ofColumns,
    rowSizes,
    columnSizes,
    largest: largestElement(rowSizes),
    norm: largestElement(lines.subarray(4 * n)),
  };
}

/** Units within 2 to this of each other are near enough that a solution needs no check by refinement.ts. */
export const NEAR_UNITS = 20;

function areFarApart(exponents: Float64Array | undefined): boolean {
  const least = exponents?.reduce((a, b) => Math.min(a, b), Infinity) ?? 0;
  return exponents?.some((exponent) => exponent - least > NEAR_UNITS) ?? false;
}

/** Overwrites the copy. */
function factorScaled(caller: string, A: Dense, { data, ofRows, ofColumns, largest, norm }: Scaled): ScaledLu {
  const n = A.rows;
  const spread = areFarApart(ofRows) || areFarApart(ofColumns)
    ? { rows: n, columns: n, data: data.slice() }
    : undefined;
  let factors = data;
  let orthogonal: ScaledLu['orthogonal'];
  const pivots = new Int32Array(n);
  dgetrf.ndarray(n, n, factors, n, 1, 0, pivots, 1, 0);
  if (n > 6 && hasGrown(n, factors, largest)) {
    // Reflections make nothing grow. R is its own LU factorisation, without exchanges.
    const { Q, R, sign } = qrOf(caller, rescaled(A, ofRows, ofColumns), false);
    orthogonal = { Q, sign };
    factors = R.data;
    for (let i = 0; i < n; i++) pivots[i] = i;
  }
  const reciprocalCondition = dgecon.ndarray('one', n, factors, n, 1, 0, norm);
  return { n, factors, pivots, ofRows, ofColumns, orthogonal, reciprocalCondition, spread };
}

/** Whether all rows and columns are of about one size, which is neither huge nor small beside L's elements. */
export function areAlike(least: number, most: number): boolean {
  return most <= 16 * least && least > 1e-3 && most < 1e100;
}

/** The reciprocal condition from which other units are not worth looking for. */
export function goodEnough(n: number, isEven: boolean): number {
  return isEven ? 1e-9 : 1e-3 / n;
}

/**
 * Whether other units would gain little, though the condition is poor. That is so if the matrix is still clearly
 * regular, and each row has a large element in a column of its own. A small matrix is quicker to try than to ask.
 */
function isWellScaled({ rows: n, data }: Dense, { ofRows, ofColumns, largest }: Scaled,
  reciprocalCondition: number): boolean {
  const sizeAt = (i: number, j: number): number =>
    Math.abs(timesPower(data[i * n + j], (ofRows?.[i] ?? 0) + (ofColumns?.[j] ?? 0)));
  return n > 64 && reciprocalCondition >= 2 ** -46 && hasMatching(n, (i, j) => sizeAt(i, j) >= largest / 8);
}

/** Dividing by the largest elements is cheap, and mostly enough. If the result is poor, the matching decides. */
export function scaledLu(caller: string, A: Dense): ScaledLu {
  const n = A.rows;
  const room = (): Float64Array => (n > 11 ? cells(caller, n, n) : temporary(n * n));
  let scaled = scaledInto(room(), A);
  let least = Infinity;
  for (let k = 0; k < n; k++) least = Math.min(least, scaled.rowSizes[k], scaled.columnSizes[k]);
  const isEven = areAlike(least, scaled.largest);
  if (!isEven) {
    scaled = scaledInto(scaled.data, A, scaled.rowSizes.map(exponentFor));
    const ofColumns = scaled.columnSizes.map(exponentFor);
    if (ofColumns.some((exponent) => exponent !== 0)) scaled = scaledInto(scaled.data, A, scaled.ofRows, ofColumns);
  }
  const first = factorScaled(caller, A, scaled);
  if (first.reciprocalCondition >= goodEnough(n, isEven) || isWellScaled(A, scaled, first.reciprocalCondition)) {
    return first;
  }

  const exponents = matchingExponents(A);
  if (!exponents) return { ...first, factors: first.factors.fill(0), reciprocalCondition: 0 };
  const second = factorScaled(caller, A, scaledInto(room(), A, ...exponents));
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
