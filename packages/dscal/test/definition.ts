import { samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import { noise } from '../../../tools/testing/inputs/noise.ts';

export function definition(N, alpha, x, strideX, offsetX) {
  for (let i = 0; i < N; i++) x[offsetX + i * strideX] *= alpha;
  return x;
}

export const samples = samplesOf({ N: 5, alpha: 2, x: Float64Array.of(1, 2, 3, 4, 5) });

export const traits = { read: ['x'], written: ['x'], empty: 'x', reals: ['alpha'] };

export function* largeCalls() {
  const x = noise(1);
  const N = x.length - 1;
  yield [N, 0.7, x, -1, N];
}
