import { frobeniusNorm } from '@strided/internal-algorithms';
import { isTrusted } from '@strided/internal-strided';

/** Below this length the plain loop is the fastest. */
const TINY = 16;

export function base(N: number, x: Float64Array, strideX: number, offsetX: number): number {
  if (N < TINY) {
    let sum = 0;
    for (let i = 0, at = offsetX; i < N; i++, at += strideX) sum += x[at] * x[at];
    if (isTrusted(sum)) return Math.sqrt(sum);
  }
  return frobeniusNorm(N, 1, x, strideX, 0, offsetX);
}
