import { luSolve, reserve, view } from '@strided/internal-algorithms';
import { TRANSPOSE } from '@strided/internal-strided';

export function base(trans: number, N: number, NRHS: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, IPIV: Int32Array, strideIPIV: number, offsetIPIV: number, B: Float64Array, strideB1: number,
  strideB2: number, offsetB: number): number {
  reserve('dgetrs');
  luSolve(trans === TRANSPOSE, view(N, N, A, strideA1, strideA2, offsetA), {
    data: IPIV,
    step: strideIPIV,
    offset: offsetIPIV,
  }, view(N, NRHS, B, strideB1, strideB2, offsetB));
  return 0;
}
