import { leastNorm, svdWorkspace, upright, view, withWorkspace } from '@strided/internal-algorithms';

export function base(M: number, N: number, NRHS: number, A: Float64Array, strideA1: number, strideA2: number,
  offsetA: number, B: Float64Array, strideB1: number, strideB2: number, offsetB: number, S: Float64Array,
  strideS: number, offsetS: number, rcond: number): number {
  const matrix = view(M, N, A, strideA1, strideA2, offsetA);
  const sides = view(Math.max(M, N), NRHS, B, strideB1, strideB2, offsetB);
  const values = view(Math.min(M, N), 1, S, strideS, 0, offsetS);
  return withWorkspace('dgelsd', svdWorkspace(upright(matrix), true), () => leastNorm(matrix, sides, values, rcond));
}
