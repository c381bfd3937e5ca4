import { samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import { noise } from '../../../tools/testing/inputs/noise.ts';

export function definition(N, x, strideX, offsetX) {
  let sum = 0;
  for (let i = 0; i < N; i++) sum += x[offsetX + i * strideX] ** 2;
  return Math.sqrt(sum);
}

export const samples = samplesOf({ N: 5, x: Float64Array.of(1, 2, 3, 4, 5) });

export const traits = { read: ['x'], written: [], empty: 0 };

export function* largeCalls() {
  const x = noise(1);
  yield [x.length, x, 1, 0];
  yield [x.length, x.map((value) => 1e200 * value), -1, x.length - 1];
}
