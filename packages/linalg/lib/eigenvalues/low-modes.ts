// A tiny mass in B gives a huge eigenvalue, and the rounding of that swamps the low ones. The space of their vectors is
// still right to rounding, and a Rayleigh quotient squares that error. So the low modes are found again, from A itself,
// within their own space.
import { transposed, type View } from '@strided/internal-algorithms';
import {
  columnOf,
  copy,
  gemm,
  largestElement,
  mapped,
  normOf,
  product,
  representable,
  selectedColumns,
  syevd,
} from '@strided/internal-matrix';

/** Eigenvalues, and their vectors as columns, which are orthonormal by B. */
export interface Modes {
  values: Float64Array;
  X: View;
}

/** A value below this ratio of the largest has lost six digits to the rounding of that one. */
const LOW_RATIO = 2 ** -20;

/** A rotation by a greater angle is not orthogonal to first order. It arises only between modes that are both noise. */
const MOST_ANGLE = 2 ** -26;

/** Each round leaves a rounding of the angles before it. They are noise once they shrink by less than this. */
const LEAST_GAIN = 2 ** -10;

export function hasLowModes(values: Float64Array): boolean {
  const limit = LOW_RATIO * largestElement(values);
  return values.some((value) => Math.abs(value) < limit);
}

/** Rotates what rounding has left of the high modes out of the low ones. */
function separate(A: View, low: View, high: View, highValues: number[]): void {
  for (let previous = Infinity;;) {
    const couplings = product(transposed(high), product(A, low));
    const angles = mapped(couplings, (coupling, i) => {
      const angle = coupling / highValues[i];
      return Math.abs(angle) <= MOST_ANGLE ? angle : 0;
    });
    gemm(-1, high, angles, 1, low);
    gemm(1, low, transposed(angles), 1, high);
    const largest = normOf('max', angles);
    if (!(largest > 0 && largest < LEAST_GAIN * previous)) return;
    previous = largest;
  }
}

function writeColumns(columns: View, X: View, places: number[]): void {
  places.forEach((place, k) => copy(columnOf(columns, k), columnOf(X, place)));
}

/** Overwrites the modes of `A*x = value*B*x`, and gives them in ascending order. */
export function refineLowModes(caller: string, A: View, modes: Modes): Modes {
  const { values, X } = modes;
  if (!hasLowModes(values)) return modes;
  const all = [...values.keys()];
  // Among the low modes some may be lower again, and each such level gets a turn.
  for (let level = all;;) {
    const limit = LOW_RATIO * largestElement(Float64Array.from(level, (k) => values[k]));
    const isLow = new Set(level.filter((k) => Math.abs(values[k]) < limit));
    if (isLow.size === 0) break;
    level = [...isLow];
    const others = all.filter((k) => !isLow.has(k));
    const low = selectedColumns(X, level);
    const high = selectedColumns(X, others);
    separate(A, low, high, others.map((k) => values[k]));
    // The method of Rayleigh and Ritz: W holds the eigenvectors of low^T*A*low.
    const W = representable(caller, product(transposed(low), product(A, low)));
    syevd(caller, 'compute-vectors', W).forEach((value, k) => {
      values[level[k]] = value;
    });
    writeColumns(product(low, W), X, level);
    writeColumns(high, X, others);
  }
  const order = all.sort((j, k) => values[j] - values[k]);
  return { values: Float64Array.from(order, (k) => values[k]), X: selectedColumns(X, order) };
}
