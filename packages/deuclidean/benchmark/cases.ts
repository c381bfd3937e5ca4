import { count, random, reading, type Comparison, type Problem, type Trial } from '../../../tools/bench/cases.ts';
import { streaming, variant } from '../../../tools/bench/one-pass-trials.ts';
import type { Implementation } from '../../../tools/common/routine.ts';

type Vector = Float64Array | Float32Array | number[];

function problemOf(N: number, x: Vector, strideX: number, y: Vector, strideY: number): Problem {
  const args = [N, x, strideX, y, strideY];
  return {
    label: count(N),
    args,
    bytes: 16 * N,
    // SimSIMD sums floats in single precision.
    tolerance: x instanceof Float32Array ? 1e-5 : undefined,
    peers: {
      SimSIMD: (peers) => [peers.require<{ euclidean: Implementation }>('simsimd').euclidean, x, y],
      stdlib: (peers) => [peers.require('@stdlib/stats/strided/distances/deuclidean'), ...args],
      limit: (peers) => reading(peers, [x, y] as Float64Array[], N),
    },
  };
}

function problem(N: number, strideX = 1, strideY = 1, equal = false): Problem {
  const x = random(N * Math.abs(strideX));
  return problemOf(N, x, strideX, equal ? x.slice() : random(N * Math.abs(strideY)), strideY);
}

function onOtherArrays(name: string, convert: (values: Float64Array) => Vector, sizes: number[],
  comparison: Comparison): Trial[] {
  return sizes.map((N) => ({
    section: 'distances',
    case: name,
    group: count(sizes[0]),
    make: () => problemOf(N, convert(random(N)), 1, convert(random(N)), 1),
    comparisons: [comparison],
  }));
}

/** As an embedding arrives from a server. */
const parsed = (values: Float64Array): number[] => JSON.parse(JSON.stringify([...values]));

const benchmark = streaming('vector', 'stdlib', [{
  name: '',
  make: (N) => problem(N),
  headline: 'Distance between vectors of 10,000',
  natives: ['SimSIMD'],
  variants: [
    variant('both reversed', (N) => problem(N, -1, -1)),
    variant('one reversed', (N) => problem(N, 1, -1)),
    variant('equal vectors', (N) => problem(N, 1, 1, true)),
    variant('stride 2', (N) => problem(N, 2, 2)),
  ],
}]);
benchmark.trials.push(
  ...onOtherArrays('of floats', (values) => Float32Array.from(values), [1536, 1531], ['strided', 'SimSIMD']),
  ...onOtherArrays('of plain arrays', parsed, [3], ['strided', 'stdlib']),
  ...onOtherArrays('of plain arrays', parsed, [1536, 1531], ['strided', 'stdlib']),
  // V8 keeps each number of such an array in an object of its own.
  ...onOtherArrays('of arrays spread from a typed one', (values) => [...values], [1536], ['strided', 'stdlib']),
);

export default benchmark;
