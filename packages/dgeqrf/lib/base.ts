import {
  BLOCK_WORKSPACE,
  block,
  largestOf,
  qr,
  safeScale,
  scale,
  view,
  withWorkspace,
} from '@strided/internal-algorithms';

export function base(M: number, N: number, A: Float64Array, strideA1: number, strideA2: number, offsetA: number,
  TAU: Float64Array, strideTAU: number, offsetTAU: number): number {
  const matrix = view(M, N, A, strideA1, strideA2, offsetA);
  const tau = view(Math.min(M, N), 1, TAU, strideTAU, 0, offsetTAU);
  return withWorkspace('dgeqrf', BLOCK_WORKSPACE, () => {
    // Scaling A scales R, and changes no reflection.
    const factor = safeScale(largestOf(matrix));
    scale(factor, matrix);
    qr(matrix, tau);
    for (let i = 0; factor !== 1 && i < tau.rows; i++) scale(1 / factor, block(matrix, i, i, 1));
    return 0;
  });
}
