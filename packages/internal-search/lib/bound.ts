// The screen gives each pair of a query q and a point p a key, in single precision. A point whose key is above the
// query's limit is surely farther than the k-th best so far, and is not measured.
//
// Let u be q at length 1, and s the product of u and p that a kernel finds. It may leave a part r of p out. Rounding u
// and p to floats, and adding K terms in any order, moves s by at most about (K + 2)*2^-24*|p|, since Cauchy and
// Schwarz bound the sum of the terms' sizes by |p|. They also bound the product of u and r by |r|. So
//
//   u.p <= s + error, where error = margin*|p| + (1 + margin)*|r|.
//
// The margin is 2*(K + 8)*2^-24. Its other half covers the rounding of |p|, of the key, and of the measure. Then:
//
//   metric      distance                                 key                                    limit, for a distance d
//   dot         -|q|*u.p                                 -(s + error)                           d/|q|
//   cosine      1 - u.p/|p|                              -(s + error)/|p|                       d - 1
//   euclidean   the root of |q|^2 + |p|^2 - 2*|q|*u.p    (1 - margin)*|p|^2/2|q| - (s + error)   (d^2 - |q|^2)/2|q|
//
// All this needs floats that neither overflow nor underflow. So a point whose length is outside 2^-40 to 2^40 gets the
// key -Infinity, and such a query the limit Infinity: they are always measured.
import { timesPower } from '@strided/internal-algorithms';
import type { Query } from './measure.ts';
import type { Metric } from './metric.ts';

export interface Screen {
  metric: Metric;
  margin: number;
  /** The number of queries, and the floats in each. */
  count: number;
  width: number;
  /** Each query at length 1. */
  queries: Float32Array;
  /** The weight of each query, and then the limit of each. */
  terms: Float32Array;
  /** A row for each point: its key for each query, and then a number above 0 if all of those are above their limits. */
  keys: Float32Array;
}

/** The margin is about an eighth at this many dimensions. Beyond them the errors of second order would count. */
const MOST_SCREENED = 2 ** 20;

/** This covers the rounding of a limit, and that of the measure which is relative to the query. */
const SLACK = 2 ** -30;

export function marginFor(dimensions: number): number {
  return 2 * (dimensions + 8) * 2 ** -24;
}

/** Within these lengths, the square of one over another is still a normal float. */
const LEAST_LENGTH = 2 ** -40;
const MOST_LENGTH = 2 ** 40;

function isModerate(length: number): boolean {
  return length >= LEAST_LENGTH && length <= MOST_LENGTH;
}

/** The length of a query, or NaN if it cannot be screened. Under the cosine, only its direction counts. */
export function screenedLength(metric: Metric, { given, square, exponent }: Query): number {
  const length = timesPower(Math.sqrt(square), metric === 'cosine' ? 0 : -exponent);
  return isModerate(length) && given.length <= MOST_SCREENED ? length : NaN;
}

/** What the square of a point's length is multiplied by. */
export function weightOf(metric: Metric, length: number): number {
  return metric === 'euclidean' && length > 0 ? 1 / (2 * length) : 0;
}

/** The greatest key that a point as near as this distance can have. */
export function limitOf(metric: Metric, length: number, distance: number): number {
  if (Number.isNaN(length)) return Infinity;
  if (metric === 'cosine') return distance - 1 + SLACK;
  if (metric === 'dot') return distance / length;
  return ((1 + SLACK) * distance * distance - (1 - SLACK) * length * length) / (2 * length);
}

/** A float that is no less than a limit. */
export function roundedUp(limit: number): number {
  return Number.isFinite(limit) ? Math.fround(limit + Math.abs(limit) * 2 ** -22 + 2 ** -140) : Infinity;
}

/** Turns the products of the whole point i into its keys, and puts after them their least excess over the limits. */
export function finishPoint({ metric, margin, count, terms, keys }: Screen, i: number, length: number): void {
  const first = i * (count + 1);
  if (!isModerate(length)) {
    keys.fill(-Infinity, first, first + count + 1);
    return;
  }
  const square = length * length * (1 - margin);
  const factor = metric === 'cosine' ? 1 / length : 1;
  const error = margin * length;
  let excess = Infinity;
  for (let q = 0; q < count; q++) {
    keys[first + q] = square * terms[q] - factor * (keys[first + q] + error);
    excess = Math.min(excess, keys[first + q] - terms[count + q]);
  }
  keys[first + count] = excess;
}
