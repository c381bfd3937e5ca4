import { gram, reserve, transposed, view } from '@strided/internal-algorithms';
import { TRANSPOSE, UPPER } from '@strided/internal-strided';

export function base(uplo: number, trans: number, N: number, K: number, alpha: number, A: Float64Array,
  strideA1: number, strideA2: number, offsetA: number, beta: number, C: Float64Array, strideC1: number,
  strideC2: number, offsetC: number): void {
  reserve('dsyrk');
  const factor = trans === TRANSPOSE
    ? view(N, K, A, strideA2, strideA1, offsetA)
    : view(N, K, A, strideA1, strideA2, offsetA);
  const result = view(N, N, C, strideC1, strideC2, offsetC);
  gram(alpha, factor, beta, uplo === UPPER ? transposed(result) : result);
}
