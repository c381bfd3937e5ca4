// Every range of magnitudes that counts as safe, each for the arithmetic that it must survive. Data outside its range
// is scaled by a power of two, which changes no digit. A double's own exponents reach from -1074 to 1023.
import { exponentFor } from '@strided/internal-algorithms';

/** A power of two with at most this exponent is a normal number, with room for a few bits more. */
export const MOST_EXPONENT = 1000;

/** No two doubles are more binary orders apart than this. */
export const EXPONENT_SPAN = 2100;

/** An element up to 2 to this, or down to its reciprocal, can be squared, weighted and summed. */
const SQUARABLE = 200;

/** Sums of many elements overflow above the first size, and rounding errors underflow below the second. */
const NEAR_OVERFLOW = 2 ** 990;
const NEAR_UNDERFLOW = 2 ** -900;

/** The exponents that move such elements clear of those ends. */
const BELOW_OVERFLOW = -34;
const ABOVE_UNDERFLOW = 200;

/** A right-hand side within these sizes can be divided by a matrix within the next two, and by its condition. */
export const LEAST_RIGHT_HAND_SIDE = 2 ** -400;
export const MOST_RIGHT_HAND_SIDE = 2 ** 400;

/** A matrix whose lines have these sizes is factored as it is. In a smaller one, L's elements would hide U's growth. */
export const LEAST_UNSCALED = 1e-3;
export const MOST_UNSCALED = 1e100;

/** A right-hand side beyond its range is solved in slices: each has its top at 2 to the first, and spans the second. */
export const SLICE_TOP = 600;
export const SLICE_SPAN = 500;

/** The tiny solver scales a row and then a column by at most this, and does not watch for overflow. */
export const MOST_TINY_SCALE = 1e60;

/** Below this diagonal element, the products in a row of Cholesky's factor could underflow. */
export const LEAST_CHOLESKY_DIAGONAL = 2 ** -300;

/** Up to 2 to this, the sixth power of a matrix is in range. */
export const MOST_POWERED_EXPONENT = 130;

/** The exponent that brings this largest element near 1, as far as a normal power of two can. */
export function unitExponent(largest: number): number {
  return Math.min(Math.max(exponentFor(largest), -MOST_EXPONENT), MOST_EXPONENT);
}

/** The exponent after which data with this largest element can be squared. It is 0 for nearly all data. */
export function exponentForSquares(largest: number): number {
  const isSafe = largest >= 2 ** -SQUARABLE && largest <= 2 ** SQUARABLE;
  return isSafe || !Number.isFinite(largest) ? 0 : unitExponent(largest);
}

/** The exponent after which data with this largest element can be summed. It is 0 for nearly all data. */
export function exponentForSums(largest: number): number {
  if (largest > NEAR_OVERFLOW) return BELOW_OVERFLOW;
  return largest > 0 && largest < NEAR_UNDERFLOW ? ABOVE_UNDERFLOW : 0;
}
