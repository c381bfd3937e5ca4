// Scales a matrix by its largest elements, which is cheap, and mostly enough.
import { exponentFor } from '@strided/internal-algorithms';
import { LEAST_UNSCALED, MOST_UNSCALED, largestElement, spanOf, type Scaling } from '@strided/internal-matrix';
import type { Factors, Scaled, Solver } from './method.ts';

/** Rows and columns within this ratio of each other are not worth scaling. */
const EVEN_RATIO = 16;

/** With scalings within 2 to this of each other, the rounding of large unknowns leaves small ones about ten digits. */
export const NEAR_UNITS = 20;

/** From this rcond a matrix that needed no scaling is not worth another. Its poor condition is its own. */
const GOOD_UNSCALED_RCOND = 1e-9;

/** A matrix that did need one is trusted from this rcond over its order, which a random matrix mostly has. */
const GOOD_SCALED_RCOND = 1e-3;

/**
 * Partial pivoting loses as much accuracy as the elements grow. Those of a random matrix grow by less than its order.
 */
const HARMLESS_GROWTH = 32;

/** Whether rows and columns from the least size to the greatest need no scaling. */
export function areEven(least: number, most: number): boolean {
  return most <= EVEN_RATIO * least && least > LEAST_UNSCALED && most < MOST_UNSCALED;
}

/** The rcond from which no other scaling is looked for. */
export function goodRcond(n: number, isScaled: boolean): number {
  return isScaled ? GOOD_SCALED_RCOND / n : GOOD_UNSCALED_RCOND;
}

/** The largest element of U that is no sign of growth, where the longest row of U has `width` elements. */
export function growthLimit(width: number, largest: number): number {
  return Math.max(HARMLESS_GROWTH, width) * largest;
}

export function liesFarApart({ rows, columns }: Scaling): boolean {
  return spanOf(rows) > NEAR_UNITS || spanOf(columns) > NEAR_UNITS;
}

export function equilibrate<M>(method: Solver<M, Factors>, A: M): Scaled<M> {
  const given = method.scale(A, {});
  let least = Infinity;
  for (let k = 0; k < given.rowSizes.length; k++) least = Math.min(least, given.rowSizes[k], given.columnSizes[k]);
  if (areEven(least, given.largest)) return given;

  const rows = given.rowSizes.map(exponentFor);
  const byRows = method.scale(A, { rows }, given.matrix);
  const columns = byRows.columnSizes.map(exponentFor);
  return largestElement(columns) === 0 ? byRows : method.scale(A, { rows, columns }, byRows.matrix);
}
