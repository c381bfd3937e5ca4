// Where units lie far apart, the rounding of a solution's large elements can swamp its small ones, though the condition
// is good. The residual of each equation, beside the size of its own terms, shows that.
// Oettli and Prager, "Compatibility of approximate solution of linear equations with given error bounds", 1964.
//
// Each step of the refinement corrects only the equations that fail. Its own rounding errors are then relative to those
// small residuals, so it reaches elements of any size with the factors that it has.
import { get, set, type View } from '@strided/internal-algorithms';
import { absolute, copyOf, largestOfColumns, selectedColumns } from '@strided/internal-matrix';
import type { Equations, Factors, System } from './method.ts';

/** An equation holds if its residual is at most this ratio of its terms, or has underflowed. */
const TOLERANCE = 2 ** -40;
const UNDERFLOWED = 2 ** -1000;

/** Pivots that grew have cost digits. The first step wins those back, down to this ratio. */
const TOLERANCE_AFTER_GROWTH = 2 ** -47;

/** A step gains as many bits as the condition leaves. This many steps cross the range of doubles at 26 bits each. */
const MOST_STEPS = 80;

/**
 * Noise in place of an exact zero would never satisfy its equation. So an element becomes 0 if its correction cancels
 * it down to the first ratio, and stays 0 if its correction is below the second ratio of the largest. A true value
 * comes back in a later step.
 */
const CANCELLED = 2 ** -8;
const NOISE = 2 ** -26;

function equationsOf<M, F extends Factors>(system: System<M, F>): Equations<M> {
  const { method, A, scaling } = system;
  if (!system.equations) {
    const { matrix } = method.scale(A, scaling);
    system.equations = { matrix, sizes: method.absolute(matrix) };
  }
  return system.equations;
}

/** Clears the residual of each equation that holds, and gives the columns in which one does not. Both are row-major. */
function failingColumns(residuals: View, terms: View, tolerance: number): number[] {
  const { data, rows, columns } = residuals;
  const fails = new Uint8Array(columns);
  for (let i = 0, p = residuals.offset, q = terms.offset; i < rows; i++) {
    for (let j = 0; j < columns; j++, p++, q++) {
      if (Math.abs(data[p]) <= tolerance * terms.data[q] + UNDERFLOWED) data[p] = 0;
      else fails[j] = 1;
    }
  }
  return [...fails.keys()].filter((j) => fails[j] === 1);
}

/** Adds each column of the corrections to one of these columns of X. */
function correct(X: View, columns: number[], corrections: View): void {
  const largest = largestOfColumns(corrections);
  for (let i = 0; i < X.rows; i++) {
    for (let k = 0; k < columns.length; k++) {
      const old = get(X, i, columns[k]);
      const corrected = old + get(corrections, i, k);
      const floor = old === 0 ? NOISE * largest[k] : CANCELLED * Math.abs(old);
      set(X, i, columns[k], Math.abs(corrected) < floor ? 0 : corrected);
    }
  }
}

/** Refines X until each equation of the scaled system `A*X = B` holds, and tells whether it got there. */
export function refine<M, F extends Factors>(system: System<M, F>, X: View, B: View): boolean {
  const { method, factors } = system;
  const { matrix, sizes } = equationsOf(system);
  let open = Array.from({ length: X.columns }, (_, j) => j);
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = open.length === X.columns ? X : selectedColumns(X, open);
    const b = open.length === X.columns ? B : selectedColumns(B, open);
    // residuals := b - A*x, and terms := |b| + |A|*|x|
    const residuals = copyOf(b);
    const terms = absolute(b);
    method.addProduct(-1, matrix, x, residuals);
    method.addProduct(1, sizes, absolute(x), terms);

    const failing = failingColumns(residuals, terms,
      step === 0 && factors.hasGrown ? TOLERANCE_AFTER_GROWTH : TOLERANCE);
    if (failing.length === 0) return true;
    const corrections = selectedColumns(residuals, failing);
    method.substitute(factors, corrections);
    open = failing.map((k) => open[k]);
    correct(X, open, corrections);
  }
  return false;
}
