import { lu, reserve, view } from '@strided/internal-algorithms';

export function base(M: number, N: number, A: Float64Array, strideA1: number, strideA2: number, offsetA: number,
  IPIV: Int32Array, strideIPIV: number, offsetIPIV: number): number {
  reserve('dgetrf');
  return lu(view(M, N, A, strideA1, strideA2, offsetA), { data: IPIV, step: strideIPIV, offset: offsetIPIV });
}
