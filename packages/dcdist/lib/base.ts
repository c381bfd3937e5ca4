import { view } from '@strided/internal-algorithms';
import type { Reals } from '@strided/internal-strided';
import { allDistances } from './tiles.ts';

export function base(M: number, N: number, K: number, X: Reals, strideX1: number, strideX2: number, offsetX: number,
  Y: Reals, strideY1: number, strideY2: number, offsetY: number, D: Float64Array, strideD1: number, strideD2: number,
  offsetD: number): void {
  allDistances(view(M, K, X, strideX1, strideX2, offsetX), view(N, K, Y, strideY1, strideY2, offsetY),
    view(M, N, D, strideD1, strideD2, offsetD));
}
