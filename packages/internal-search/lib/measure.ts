// The distance that "exact" refers to: one formula in double precision for each metric, with the terms in order. Equal
// points therefore tie. A point with NaN or Infinity gives NaN.
import { distance, exponentFor, timesPower } from '@strided/internal-algorithms';
import { isTrusted } from '@strided/internal-strided';
import type { Metric } from './metric.ts';

/** A vector, with what each distance from it needs. */
export interface Query {
  given: Float64Array;
  /** The vector times 2^exponent, which brings its largest element near 1, and the square of that one's length. */
  scaled: Float64Array;
  exponent: number;
  square: number;
}

/** Below this, `1 - cos` has lost too many digits. */
export const NEARLY_PARALLEL = 2 ** -20;

/** The exponent that brings the largest element near 1; NaN if one is not finite. */
function unitExponent(x: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < x.length; k++) largest = Math.max(largest, Math.abs(x[k]));
  return largest < Infinity ? exponentFor(largest) : NaN;
}

function productOf(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}

export function queryOf(given: Float64Array): Query {
  const exponent = unitExponent(given);
  const scaled = given.slice();
  for (let k = 0; k < scaled.length; k++) scaled[k] = Number.isNaN(exponent) ? NaN : timesPower(scaled[k], exponent);
  return { given, scaled, exponent: exponent || 0, square: productOf(scaled, scaled) };
}

function euclidean({ given }: Query, point: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < point.length; k++) {
    const difference = given[k] - point[k];
    sum += difference * difference;
  }
  if (isTrusted(sum)) return Math.sqrt(sum);
  if (Number.isNaN(unitExponent(point))) return NaN;
  return distance(point.length, given, 1, 0, point, 1, 0);
}

/** Between vectors of length 1, half the squared distance is `1 - cos`, and does not cancel. */
function halfSquaredGap({ scaled, square }: Query, point: Float64Array, pointSquare: number): number {
  const length = Math.sqrt(square);
  const pointLength = Math.sqrt(pointSquare);
  let sum = 0;
  for (let k = 0; k < point.length; k++) {
    const difference = scaled[k] / length - point[k] / pointLength;
    sum += difference * difference;
  }
  return sum / 2;
}

/** Within this squared length and its reciprocal, the product of two squares neither overflows nor underflows. */
const MOST_SQUARE = 1e100;

/** A power of two changes no digit, so scaling either vector changes no cosine. */
function cosine(query: Query, point: Float64Array): number {
  const { scaled } = query;
  let product = 0;
  let square = 0;
  for (let k = 0; k < point.length; k++) {
    product += scaled[k] * point[k];
    square += point[k] * point[k];
  }
  if (!(square > 1 / MOST_SQUARE && square < MOST_SQUARE)) {
    if (square === 0 && point.every((x) => x === 0)) return 1;
    const own = queryOf(point);
    return Number.isNaN(own.square) ? NaN : cosine(query, own.scaled);
  }
  if (query.square === 0) return 1;
  const plain = 1 - product / Math.sqrt(query.square * square);
  return plain < NEARLY_PARALLEL ? halfSquaredGap(query, point, square) : Math.min(plain, 2);
}

/** Subtracting from 0 makes no -0. */
function minusProduct(query: Query, point: Float64Array): number {
  const product = productOf(query.given, point);
  if (Number.isFinite(product)) return 0 - product;
  // A term can overflow though the sum does not.
  const own = queryOf(point);
  return 0 - timesPower(productOf(query.scaled, own.scaled), -query.exponent - own.exponent);
}

export const MEASURES: Record<Metric, (query: Query, point: Float64Array) => number> = {
  euclidean,
  cosine,
  dot: minusProduct,
};
