import { lu, luSolve, reserve, view } from '@strided/internal-algorithms';

export function base(N: number, NRHS: number, A: Float64Array, strideA1: number, strideA2: number, offsetA: number,
  IPIV: Int32Array, strideIPIV: number, offsetIPIV: number, B: Float64Array, strideB1: number, strideB2: number,
  offsetB: number): number {
  reserve('dgesv');
  const LU = view(N, N, A, strideA1, strideA2, offsetA);
  const pivots = { data: IPIV, step: strideIPIV, offset: offsetIPIV };
  const status = lu(LU, pivots);
  if (status === 0) luSolve(false, LU, pivots, view(N, NRHS, B, strideB1, strideB2, offsetB));
  return status;
}
