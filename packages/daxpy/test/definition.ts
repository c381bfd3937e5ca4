import { samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import { noise } from '../../../tools/testing/inputs/noise.ts';

export function definition(N, alpha, x, strideX, offsetX, y, strideY, offsetY) {
  for (let i = 0; i < N && alpha !== 0; i++) y[offsetY + i * strideY] += alpha * x[offsetX + i * strideX];
  return y;
}

export const samples = samplesOf({
  N: 5,
  alpha: 2,
  x: Float64Array.of(1, 2, 3, 4, 5),
  y: Float64Array.of(7, 1, 8, 2, 3),
});

export const traits = { read: ['x', 'y'], written: ['y'], empty: 'y', reals: ['alpha'] };

export function* largeCalls() {
  const x = noise(1);
  const N = x.length - 1;
  yield [N, 0.7, x, -1, N, noise(2), 1, 0];
  // Each element is added to the next.
  yield [N, 0.7, x, 1, 0, x, 1, 1];
}
