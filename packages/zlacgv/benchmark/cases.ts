import { count, random, reading, type Problem } from '../../../tools/bench/cases.ts';
import { streaming, variant } from '../../../tools/bench/one-pass-trials.ts';
import { Complex128Array } from '../../complex/lib/index.ts';

/** Chromium gets the parts themselves, which can be moved into arrays from `allocate`. */
function problem(N: number, stride = 1): Problem {
  const parts = random(2 * N * Math.abs(stride));
  return {
    label: count(N),
    args: [N, 'document' in globalThis ? parts : new Complex128Array(parts.buffer), stride],
    bytes: 16 * N,
    output: [parts],
    peers: {
      'reference LAPACK': (peers) => peers.call('OpenBLAS', 'zlacgv_', 'niai', N, parts, stride),
      stdlib(peers) {
        const zx = new (peers.require<typeof Complex128Array>('@stdlib/array-complex128'))(parts.buffer);
        return [peers.require('@stdlib/lapack-base-zlacgv'), N, zx, stride];
      },
      limit: (peers) => reading(peers, [parts], parts.length),
    },
  };
}

export default streaming('vector', 'stdlib', [{
  name: '',
  make: (N) => problem(N),
  headline: 'Conjugate 10,000 numbers',
  natives: ['reference LAPACK'],
  variants: [variant('reversed', (N) => problem(N, -1)), variant('stride 2', (N) => problem(N, 2))],
}]);
