import { choleskySolve, reserve, view } from '@strided/internal-algorithms';
import { UPPER } from '@strided/internal-strided';

export function base(uplo: number, N: number, NRHS: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, B: Float64Array, strideB1: number, strideB2: number, offsetB: number): number {
  reserve('dpotrs');
  choleskySolve(uplo === UPPER, view(N, N, A, strideA1, strideA2, offsetA),
    view(N, NRHS, B, strideB1, strideB2, offsetB));
  return 0;
}
