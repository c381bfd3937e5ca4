import {
  block,
  symmetricEigen,
  symmetricWorkspace,
  transposed,
  view,
  withWorkspace,
} from '@strided/internal-algorithms';
import { COMPUTE_VECTORS, UPPER } from '@strided/internal-strided';

export function base(jobz: number, uplo: number, N: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, W: Float64Array, strideW: number, offsetW: number): number {
  const matrix = view(N, N, A, strideA1, strideA2, offsetA);
  const lower = uplo === UPPER ? transposed(matrix) : matrix;
  const values = view(N, 1, W, strideW, 0, offsetW);
  const wantsVectors = jobz === COMPUTE_VECTORS;
  const vectors = block(matrix, 0, 0, wantsVectors ? N : 0);
  return withWorkspace('dsyevd', symmetricWorkspace(N, wantsVectors), () => symmetricEigen(lower, values, vectors));
}
