import { reserve, solveTriangular, view } from '@strided/internal-algorithms';
import { LEFT, TRANSPOSE, UNIT, UPPER } from '@strided/internal-strided';

export function base(side: number, uplo: number, transA: number, diag: number, M: number, N: number, alpha: number,
  A: Float64Array, strideA1: number, strideA2: number, offsetA: number, B: Float64Array, strideB1: number,
  strideB2: number, offsetB: number): void {
  reserve('dtrsm');
  const n = side === LEFT ? M : N;
  solveTriangular(side !== LEFT, uplo === UPPER, transA === TRANSPOSE, diag === UNIT, alpha,
    view(n, n, A, strideA1, strideA2, offsetA), view(M, N, B, strideB1, strideB2, offsetB));
}
