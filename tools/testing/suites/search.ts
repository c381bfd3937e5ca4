// Judges an exact search by a plain scan in double precision, on data that is hard for a screen.
import { randomFrom } from '../../common/random.ts';
import type { Test } from '../oracles/compare.ts';

export interface Found {
  indices: number[];
  distances: ArrayLike<number>;
}

export const SEED = Number(process.env.SEED ?? 20261);
export const METRICS = ['euclidean', 'cosine', 'dot'];

const sumOf = (x: number[], term: (element: number, k: number) => number): number =>
  x.reduce((sum, element, k) => sum + term(element, k), 0);

export function plainDistance(metric: string, x: number[], y: number[]): number {
  if (metric === 'euclidean') return Math.sqrt(sumOf(x, (a, k) => (a - y[k]) * (a - y[k])));
  const product = sumOf(x, (a, k) => a * y[k]);
  if (metric === 'dot') return 0 - product;
  const [xx, yy] = [x, y].map((v) => sumOf(v, (a) => a * a));
  if (xx === 0 || yy === 0) return 1;
  const plain = Math.min(1 - product / Math.sqrt(xx * yy), 2);
  const gap = (a: number, k: number): number => a / Math.sqrt(xx) - y[k] / Math.sqrt(yy);
  return plain < 2 ** -20 ? sumOf(x, (a, k) => gap(a, k) * gap(a, k)) / 2 : plain;
}

/** `points` holds each index with its point, in ascending order. */
export function plainScan(metric: string, query: number[], points: [number, number[]][], k: number): Found {
  const best = points.map(([index, point]) => [index, plainDistance(metric, query, point)]).sort((a, b) => a[1] - b[1])
    .slice(0, k);
  return { indices: best.map(([index]) => index), distances: best.map(([, distance]) => distance) };
}

/** Every digit of a result. */
export const textOf = ({ indices, distances }: Found): string => `${indices} at ${Array.from(distances)}`;

/** Each gives element k of point i, from random numbers and the element that all the points have in common. */
const KINDS: Record<string, (noise: number, common: number, i: number, k: number) => number> = {
  noise: (noise) => noise,
  'small integers': (noise) => Math.round(1.4 * noise),
  duplicates: (_, common, i) => common * (1 + i % 3),
  'near twins': (noise, common) => common * (1 + 3e-7 * noise),
  'points that differ in their lower halves': (noise, common) => common * (1 + 4e-3 * noise),
  'angles of 1e-9': (noise, common, i) => (common + 1e-9 * noise) * (1 + i % 5),
  'a large offset': (noise) => 3000 + noise,
  'one huge dimension': (noise, _, _i, k) => (k === 0 ? 1e7 * Math.sign(noise) : noise),
  'subnormal and huge lengths': (noise, _, i) => noise * [1e-42, 1e-20, 1e-12, 1, 1e12, 1e20, 1e38][i % 7],
  'zero vectors': (noise, _, i) => (i % 3 === 0 ? 0 : noise),
  'the farthest first': (noise, common, i) => common + noise * 50 / (i + 1),
};

/** `open` takes a metric and points, and gives their search. `round` is what it does to each element of a point. */
export function testExactSearch(test: Test, name: string,
  open: (metric: string, points: number[][]) => (queries: number[][], k: number) => Found[],
  round: (x: number) => number): void {
  for (const [kind, elementOf] of Object.entries(KINDS)) {
    test(`${name}: the answer of a plain scan, on ${kind}`, (t) => {
      const random = randomFrom(SEED + kind.length);
      const noise = (): number => 2 * random() - 1;
      const faults: string[] = [];
      // The queries lie on both sides of the switch to tiles, and the dimensions on both sides of each vector's width.
      for (const [size, dimensions, count] of [[1, 1, 1], [90, 3, 2], [200, 17, 5], [1100, 6, 7], [150, 70, 19]]) {
        const common = Array.from({ length: dimensions }, noise);
        const drawn = (length: number): number[][] =>
          Array.from({ length }, (_, i) => common.map((shared, k) => elementOf(noise(), shared, i, k)));
        const points = drawn(size).map((point) => point.map(round));
        const queries = [points[size >> 1], ...drawn(count - 1)];
        for (const metric of METRICS) {
          const search = open(metric, points);
          const k = [1, 4, 10, size + 1][Math.floor(4 * random())];
          const expected = queries.map((query) => textOf(plainScan(metric, query, [...points.entries()], k)));
          const actual = [...search(queries, k), ...search(queries.slice(-1), k)].map(textOf);
          if (`${actual}` !== `${[...expected, expected.at(-1)]}`) {
            faults.push(`${metric}, ${size} by ${dimensions}, k = ${k}`);
          }
        }
      }
      t.equal(faults.join('; '), '', `seed ${SEED}`);
      t.end();
    });
  }
}
