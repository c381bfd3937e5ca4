import { generalEigen, generalWorkspace, view, withWorkspace } from '@strided/internal-algorithms';
import { NO_VECTORS } from '@strided/internal-strided';

export function base(jobvl: number, jobvr: number, N: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, WR: Float64Array, strideWR: number, offsetWR: number, WI: Float64Array, strideWI: number,
  offsetWI: number, VL: Float64Array, strideVL1: number, strideVL2: number, offsetVL: number, VR: Float64Array,
  strideVR1: number, strideVR2: number, offsetVR: number): number {
  const matrix = view(N, N, A, strideA1, strideA2, offsetA);
  const real = view(N, 1, WR, strideWR, 0, offsetWR);
  const imaginary = view(N, 1, WI, strideWI, 0, offsetWI);
  const left = view(jobvl === NO_VECTORS ? 0 : N, N, VL, strideVL1, strideVL2, offsetVL);
  const right = view(jobvr === NO_VECTORS ? 0 : N, N, VR, strideVR1, strideVR2, offsetVR);
  const workspace = generalWorkspace(N, left.rows > 0 || right.rows > 0);
  return withWorkspace('dgeev', workspace, () => generalEigen(matrix, real, imaginary, left, right));
}
