import { BLOCK_WORKSPACE, formQ, view, withWorkspace } from '@strided/internal-algorithms';

export function base(M: number, N: number, K: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, TAU: Float64Array, strideTAU: number, offsetTAU: number): number {
  return withWorkspace('dorgqr', BLOCK_WORKSPACE, () => {
    formQ(view(M, N, A, strideA1, strideA2, offsetA), view(K, 1, TAU, strideTAU, 0, offsetTAU));
    return 0;
  });
}
