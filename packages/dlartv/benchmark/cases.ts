import { count, limit, random, type Problem } from '../../../tools/bench/cases.ts';
import { streaming, variant } from '../../../tools/bench/one-pass-trials.ts';
import type { Implementation } from '../../../tools/common/routine.ts';

function plainLoop(N: number, X: Float64Array, sx: number, Y: Float64Array, sy: number, C: Float64Array,
  S: Float64Array, sc: number): Float64Array {
  let ix = sx < 0 ? (1 - N) * sx : 0;
  let iy = sy < 0 ? (1 - N) * sy : 0;
  let ic = sc < 0 ? (1 - N) * sc : 0;
  for (let i = 0; i < N; i++, ix += sx, iy += sy, ic += sc) {
    const x = X[ix];
    const y = Y[iy];
    X[ix] = C[ic] * x + S[ic] * y;
    Y[iy] = C[ic] * y - S[ic] * x;
  }
  return X;
}

/** Rotations keep the length of each pair, so the data cannot drift. */
function problem(N: number, strideX = 1, strideY = 1, strideCS = 1, band = false): Problem {
  const X = random(N * Math.abs(strideX));
  const Y = band ? X.subarray(1) : random(N * Math.abs(strideY));
  const C = random(N * Math.abs(strideCS));
  const S = C.map((c) => Math.sqrt(1 - c * c));
  const args = [N, X, strideX, Y, strideY, C, S, strideCS];
  return {
    label: count(N),
    args,
    bytes: 32 * N,
    output: band ? [X] : [X, Y],
    peers: {
      'reference LAPACK': (peers) => peers.call('OpenBLAS', 'dlartv_', 'niaiaiaai', ...args),
      'plain loop': () => [plainLoop as Implementation, ...args],
      limit: (peers) => limit(peers.call('limit', 'limit_read_four', 'iaaaav', X, Y, C, S, N)),
    },
  };
}

export default streaming('vector', 'plain loop', [{
  name: '',
  headline: 'Rotate 10,000 pairs',
  make: (N) => problem(N),
  natives: ['reference LAPACK'],
  variants: [
    variant('all reversed', (N) => problem(N, -1, -1, -1)),
    variant('X reversed', (N) => problem(N, -1, 1, 1)),
    variant('C and S reversed', (N) => problem(N, 1, 1, -1)),
    variant('stride 2', (N) => problem(N, 2, 2, 2)),
    variant('two rows of a band matrix', (N) => problem(N, 3, 3, 1, true)),
  ],
}]);
