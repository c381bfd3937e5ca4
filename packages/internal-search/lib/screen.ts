// What the kernels of the screen have in common. All their matrices are row-major, without gaps.
import { READ, WRITE, matrix, ofKind, type Operand } from '@strided/internal-strided';
import type { Screen } from './bound.ts';
import { METRICS } from './metric.ts';

/** An array, its two strides and its offset. */
export type Stored<T> = [array: T, down: number, across: number, offset: number];

/** What a kernel takes before its P points. */
export type ScreenArguments = [
  metric: number,
  share: number,
  P: number,
  count: number,
  width: number,
  ...Stored<Float32Array>,
  ...Stored<Float32Array>,
  ...Stored<Float32Array>,
];

export function argumentsFor({ metric, share, count, width, queries, terms, keys }: Screen,
  P: number): ScreenArguments {
  return [METRICS.indexOf(metric), share, P, count, width, queries, width, 1, 0, terms, count, 1, 0, keys, count + 1, 1,
    0];
}

export function screenIn(args: [...ScreenArguments, ...unknown[]]): { screen: Screen; P: number } {
  const [metric, share, P, count, width, queries, , , , terms, , , , keys] = args;
  return { screen: { metric: METRICS[metric], share, count, width, queries, terms, keys }, P };
}

export function screenOperands({ count, width, queries, terms, keys }: Screen, P: number): Operand[] {
  return [
    matrix('queries', queries, width, 1, 0, count, width, READ),
    matrix('terms', terms, count, 1, 0, 2, count, READ),
    matrix('keys', keys, count + 1, 1, 0, P, count + 1, WRITE),
  ].map((operand) => ofKind('Float32Array', operand));
}

/** Writes the product of a point with each query to row i of the keys. Two queries share each load of the point. */
export function writeProducts({ count, width, queries, keys }: Screen, i: number, point: Float32Array): void {
  for (let q = 0; q < count; q += 2) {
    // An odd last query stands in for both.
    const next = Math.min(q + 1, count - 1);
    let first = 0;
    let second = 0;
    for (let k = 0, a = q * width, b = next * width; k < width; k++) {
      first += point[k] * queries[a + k];
      second += point[k] * queries[b + k];
    }
    keys[i * (count + 1) + q] = first;
    keys[i * (count + 1) + next] = second;
  }
}
