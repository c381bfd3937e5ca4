// What the kernels of the screen have in common. All their matrices are row-major, without gaps.
import { view, type View } from '@strided/internal-algorithms';
import type { Screen } from './bound.ts';
import { METRICS } from './metric.ts';

/** What a kernel takes before its points. */
export type ScreenArguments = [
  metric: number,
  margin: number,
  queries: View<Float32Array>,
  terms: View<Float32Array>,
  keys: View<Float32Array>,
];

export function screenArguments({ metric, margin, count, width, queries, terms, keys }: Screen,
  points: number): ScreenArguments {
  return [METRICS.indexOf(metric), margin, view(count, width, queries, width, 1, 0), view(2, count, terms, count, 1, 0),
    view(points, count + 1, keys, count + 1, 1, 0)];
}

export function screenOf(...[metric, margin, queries, terms, keys]: ScreenArguments): Screen {
  const { rows: count, columns: width } = queries;
  return { metric: METRICS[metric], margin, count, width, queries: queries.data, terms: terms.data, keys: keys.data };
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
