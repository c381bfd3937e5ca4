import { samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import { noise } from '../../../tools/testing/inputs/noise.ts';

export function definition(N, x, strideX, offsetX, y, strideY, offsetY) {
  for (let i = 0; i < N; i++) y[offsetY + i * strideY] = x[offsetX + i * strideX];
  return y;
}

export const samples = samplesOf({ N: 5, x: Float64Array.of(1, 2, 3, 4, 5), y: Float64Array.of(7, 1, 8, 2, 3) });

export const traits = { read: ['x'], written: ['y'], empty: 'y' };

export function* largeCalls() {
  const x = noise(1);
  const N = x.length - 1;
  yield [N, x, 1, 0, noise(2), 1, 1];
  yield [N, x, -1, N, noise(2), 1, 0];
  yield [N, x, 1, 0, x, 1, 1];
}
