import { bandLu, bandMatrixOf, bandSolve, view } from '@strided/internal-algorithms';

export function base(N: number, KL: number, KU: number, NRHS: number, AB: Float64Array, strideAB1: number,
  strideAB2: number, offsetAB: number, IPIV: Int32Array, strideIPIV: number, offsetIPIV: number, B: Float64Array,
  strideB1: number, strideB2: number, offsetB: number): number {
  const A = bandMatrixOf(view(2 * KL + KU + 1, N, AB, strideAB1, strideAB2, offsetAB), KL, KU);
  const pivots = { data: IPIV, step: strideIPIV, offset: offsetIPIV };
  const status = bandLu(A, pivots);
  if (status === 0) bandSolve(A, pivots, view(N, NRHS, B, strideB1, strideB2, offsetB));
  return status;
}
