import { frobeniusNorm, maxNorm } from '@strided/internal-algorithms';
import { INFINITY_NORM, MAX_NORM, ONE_NORM, lowEnd, runsDown } from '@strided/internal-strided';
import { largestColumnSum } from './sums.ts';

export function base(norm: number, M: number, N: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number): number {
  // No norm depends on the order of rows or columns, so both run forward.
  const start = offsetA + lowEnd(M, strideA1) + lowEnd(N, strideA2);
  const s1 = Math.abs(strideA1);
  const s2 = Math.abs(strideA2);
  if (norm === ONE_NORM) return largestColumnSum(M, N, A, s1, s2, start);
  if (norm === INFINITY_NORM) return largestColumnSum(N, M, A, s2, s1, start);

  // The other two walk in memory order, where a matrix without gaps is one line.
  const down = runsDown(M, N, s1, s2);
  const length = down ? M : N;
  const count = down ? N : M;
  const step = down ? s1 : s2;
  const gap = down ? s2 : s1;
  const merged = gap === length * step;
  const n = merged ? M * N : length;
  const lines = merged ? 1 : count;
  return norm === MAX_NORM ? maxNorm(n, lines, A, step, gap, start) : frobeniusNorm(n, lines, A, step, gap, start);
}
