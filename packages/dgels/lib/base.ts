import { leastSquares, leastSquaresWorkspace, transposed, view, withWorkspace } from '@strided/internal-algorithms';
import { TRANSPOSE } from '@strided/internal-strided';

export function base(trans: number, M: number, N: number, NRHS: number, A: Float64Array, strideA1: number,
  strideA2: number, offsetA: number, B: Float64Array, strideB1: number, strideB2: number, offsetB: number): number {
  const matrix = view(M, N, A, strideA1, strideA2, offsetA);
  const applied = trans === TRANSPOSE ? transposed(matrix) : matrix;
  const sides = view(Math.max(M, N), NRHS, B, strideB1, strideB2, offsetB);
  return withWorkspace('dgels', leastSquaresWorkspace(applied), () => leastSquares(applied, sides));
}
