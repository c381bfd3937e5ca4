import { counting } from '../../../tools/testing/spoil.ts';

export function definition(N, zx, strideZX, offsetZX) {
  for (let i = 0; i < N; i++) zx[2 * (offsetZX + i * strideZX) + 1] *= -1;
  return zx;
}

export const samples = {
  main: () => ({ N: 5, zx: counting(18), strideZX: 2 }),
  ndarray: () => ({ N: 5, zx: counting(20), strideZX: 2, offsetZX: 1 }),
};
