import { CLIFF, count, random, reading, type Benchmark, type Problem } from '../../../tools/bench/cases.ts';
import { Complex128Array } from '../../complex/lib/index.ts';

function problem(N: number, stride = 1): Problem {
  const parts = random(2 * N * Math.abs(stride));
  return {
    label: count(N),
    args: [N, new Complex128Array(parts.buffer), stride],
    bytes: 16 * N,
    output: [parts],
    native: (peers) => ({ OpenBLAS: peers.call('OpenBLAS', 'zlacgv_', 'niai', N, parts, stride) }),
    limit: (peers) => reading(peers, [parts], parts.length),
    stdlibArgs: (
      peers,
    ) => [N, new (peers.require<typeof Complex128Array>('@stdlib/array-complex128'))(parts.buffer), stride],
  };
}

export default {
  shape: 'vector',
  baseline: '@stdlib/lapack-base-zlacgv',
  noLimitFloor: true,
  cases: [{
    name: '',
    make: (N) => problem(N),
    floors: { native: 1.5, js: 1.6 },
    variants: [
      { name: 'reversed', make: (N) => problem(N, -1), within: CLIFF },
      { name: 'stride 2', make: (N) => problem(N, 2) },
    ],
  }],
} satisfies Benchmark;
