import { cholesky, reserve, view } from '@strided/internal-algorithms';
import { UPPER } from '@strided/internal-strided';

export function base(uplo: number, N: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number): number {
  reserve('dpotrf');
  return cholesky(uplo === UPPER, view(N, N, A, strideA1, strideA2, offsetA));
}
