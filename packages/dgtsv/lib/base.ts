import { tridiagonalSolve, view } from '@strided/internal-algorithms';

export function base(N: number, NRHS: number, DL: Float64Array, strideDL: number, offsetDL: number, D: Float64Array,
  strideD: number, offsetD: number, DU: Float64Array, strideDU: number, offsetDU: number, B: Float64Array,
  strideB1: number, strideB2: number, offsetB: number): number {
  const A = {
    DL: view(N - 1, 1, DL, strideDL, 0, offsetDL),
    D: view(N, 1, D, strideD, 0, offsetD),
    DU: view(N - 1, 1, DU, strideDU, 0, offsetDU),
  };
  return tridiagonalSolve(A, view(N, NRHS, B, strideB1, strideB2, offsetB));
}
