import { samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import { noise } from '../../../tools/testing/inputs/noise.ts';

export function definition(N, x, strideX, offsetX, y, strideY, offsetY) {
  let sum = 0;
  for (let i = 0; i < N; i++) sum += x[offsetX + i * strideX] * y[offsetY + i * strideY];
  return sum;
}

export const samples = samplesOf({ N: 5, x: Float64Array.of(1, 2, 3, 4, 5), y: Float64Array.of(7, 1, 8, 2, 3) });

export const traits = { read: ['x', 'y'], written: [], empty: 0 };

export function* largeCalls() {
  const x = noise(1);
  const N = x.length;
  yield [N, x, 1, 0, x.map((value) => value + 0.5), 1, 0];
  yield [N, x.map(Math.abs), -1, N - 1, noise(2).map(Math.abs), 1, 0];
}
