import { reciprocalCondition, view, withWorkspace } from '@strided/internal-algorithms';
import { INFINITY_NORM } from '@strided/internal-strided';

export function base(norm: number, N: number, A: Float64Array, strideA1: number, strideA2: number, offsetA: number,
  anorm: number): number {
  const LU = view(N, N, A, strideA1, strideA2, offsetA);
  return withWorkspace('dgecon', N, () => reciprocalCondition(norm === INFINITY_NORM, LU, anorm));
}
