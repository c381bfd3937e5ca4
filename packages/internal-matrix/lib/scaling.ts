// Scales rows and columns by powers of two, which changes no digit.
import { at, get, powerOfTwo, timesPower, type View } from '@strided/internal-algorithms';
import { NO_ARRAY } from '@strided/internal-strided';
import { copyOf, unclearedWork } from './copies.ts';
import { MOST_EXPONENT } from './ranges.ts';

/** Row i is multiplied by 2 to `rows[i]`, and column j by 2 to `columns[j]`. One that is left out is all zeros. */
export interface Scaling {
  rows?: Float64Array;
  columns?: Float64Array;
}

/** The largest absolute value in an array. */
export function largestElement(x: Float64Array = NO_ARRAY): number {
  let largest = 0;
  for (let k = 0; k < x.length; k++) {
    // `Math.max` takes three times as long. NaN still wins.
    if (!(Math.abs(x[k]) <= largest)) largest = Math.max(largest, Math.abs(x[k]));
  }
  return largest;
}

/** The greatest element of an array less its least. */
export function spanOf(x: Float64Array = NO_ARRAY): number {
  let least = Infinity;
  let most = -Infinity;
  for (let k = 0; k < x.length; k++) {
    if (x[k] < least) least = x[k];
    if (x[k] > most) most = x[k];
  }
  return Math.max(most - least, 0);
}

/** The largest absolute value of each column. */
export function largestOfColumns(A: View): Float64Array {
  const sizes = new Float64Array(A.columns);
  for (let i = 0; i < A.rows; i++) {
    for (let j = 0; j < A.columns; j++) sizes[j] = Math.max(sizes[j], Math.abs(get(A, i, j)));
  }
  return sizes;
}

/** Whether the product of any row's and any column's power of two is a normal number. */
export function hasNormalFactors({ rows, columns }: Scaling): boolean {
  return largestElement(rows) + largestElement(columns) <= MOST_EXPONENT;
}

/** The powers of two from that of `-MOST_EXPONENT` on. Reading one takes a fifth of the time of making it. */
const known: { powers?: Float64Array } = {};

/**
 * y := x, with each element scaled by its own exponent.
 * Every right-hand side of a sparse system takes this loop twice.
 */
function scaleColumn(x: View, exponents: Float64Array, y: View): View {
  known.powers ??= Float64Array.from({ length: 2 * MOST_EXPONENT + 1 }, (_, k) => powerOfTwo(k - MOST_EXPONENT));
  const { powers } = known;
  const { data: source, rows, down } = x;
  const { data: target, down: step } = y;
  for (let i = 0, p = x.offset, q = y.offset; i < rows; i++, p += down, q += step) {
    const exponent = exponents[i];
    if (Math.abs(exponent) <= MOST_EXPONENT) target[q] = source[p] * powers[(exponent + MOST_EXPONENT) | 0];
    else target[q] = timesPower(source[p], exponent);
  }
  return y;
}

/** B := A, scaled. B may be A. Gives B. */
function scaleInto(A: View, scaling: Scaling, B: View): View {
  const { rows, columns } = scaling;
  if (rows && !columns && A.columns === 1) return scaleColumn(A, rows, B);
  const { data: source, columns: N, across } = A;
  const { data: target, across: step } = B;
  // Multiplications take a third of the time of `timesPower`.
  const isNormal = hasNormalFactors(scaling);
  const factors = isNormal ? columns?.map(powerOfTwo) : undefined;
  for (let i = 0; i < A.rows && N > 0; i++) {
    const exponent = rows?.[i] ?? 0;
    const factor = powerOfTwo(exponent);
    for (let j = 0, p = at(A, i, 0), q = at(B, i, 0); j < N; j++, p += across, q += step) {
      if (isNormal) target[q] = source[p] * (factors ? factor * factors[j] : factor);
      else target[q] = timesPower(source[p], exponent + (columns?.[j] ?? 0));
    }
  }
  return B;
}

/** Scales A where it lies. Gives A. */
export function applyScaling(A: View, scaling: Scaling): View {
  return scaling.rows || scaling.columns ? scaleInto(A, scaling, A) : A;
}

/** A scaled copy of A. */
export function scaledCopy(A: View, scaling: Scaling): View {
  return scaling.rows || scaling.columns ? scaleInto(A, scaling, unclearedWork(A.rows, A.columns)) : copyOf(A);
}

/** A*2^exponent, which is A itself for an exponent of 0. */
export function timesPowerOfTwo(A: View, exponent: number): View {
  return exponent === 0 ? A : scaledCopy(A, { rows: new Float64Array(A.rows).fill(exponent) });
}

export function negated(exponents: Float64Array): Float64Array {
  return exponents.map((exponent) => 0 - exponent);
}
