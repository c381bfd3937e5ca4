import { svd, svdWorkspace, upright, view, withWorkspace } from '@strided/internal-algorithms';
import { FULL, NO_VECTORS } from '@strided/internal-strided';

export function base(jobz: number, M: number, N: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, S: Float64Array, strideS: number, offsetS: number, U: Float64Array, strideU1: number,
  strideU2: number, offsetU: number, VT: Float64Array, strideVT1: number, strideVT2: number, offsetVT: number): number {
  const wantsVectors = jobz !== NO_VECTORS;
  const count = wantsVectors ? Math.min(M, N) : 0;
  const matrix = view(M, N, A, strideA1, strideA2, offsetA);
  const values = view(Math.min(M, N), 1, S, strideS, 0, offsetS);
  const left = view(M, jobz === FULL ? M : count, U, strideU1, strideU2, offsetU);
  const right = view(jobz === FULL ? N : count, N, VT, strideVT1, strideVT2, offsetVT);
  return withWorkspace('dgesdd', svdWorkspace(upright(matrix), wantsVectors), () => svd(matrix, values, left, right));
}
