import { CLIFF, ZEROS, count, random, reading, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import type { Implementation } from '../../../tools/lib/routine.ts';

function problem(N: number, strideX = 1, strideY = 1, equal = false): Problem {
  const x = random(N * Math.abs(strideX)), y = equal ? x.slice() : random(N * Math.abs(strideY));
  return {
    label: count(N),
    args: [N, x, strideX, y, strideY],
    bytes: 16 * N,
    // SimSIMD takes no strides.
    native: (peers) => ({
      SimSIMD: strideX === 1 && strideY === 1
        ? [peers.require<{ euclidean: Implementation }>('simsimd').euclidean, x, y]
        : undefined,
    }),
    limit: (peers) => reading(peers, [x, y], x.length),
  };
}

export default {
  shape: 'vector',
  baseline: '@stdlib/stats/strided/distances/deuclidean',
  cases: [{
    name: '',
    make: (N) => problem(N),
    floors: { native: 1.4, js: 2.5 },
    variants: [
      { name: 'both reversed', make: (N) => problem(N, -1, -1), within: CLIFF },
      { name: 'one reversed', make: (N) => problem(N, 1, -1), within: CLIFF },
      { name: 'equal vectors', make: (N) => problem(N, 1, 1, true), within: ZEROS },
      { name: 'stride 2', make: (N) => problem(N, 2, 2) },
    ],
  }],
} satisfies Benchmark;
