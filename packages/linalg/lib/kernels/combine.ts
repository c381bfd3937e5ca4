// C := A op B, element by element. The rows of A and C are contiguous, and a stride of 0 stretches B.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, WRITE, matrix } from '@strided/internal-strided';

export const SUM = 0;
export const DIFFERENCE = 1;
export const PRODUCT = 2;
export const QUOTIENT = 3;

function combineRow(operation: number, N: number, A: Float64Array, a: number, B: Float64Array, step: number, b: number,
  C: Float64Array, c: number): void {
  if (operation === SUM) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] + B[b];
  } else if (operation === DIFFERENCE) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] - B[b];
  } else if (operation === PRODUCT) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] * B[b];
  } else {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] / B[b];
  }
}

function base(operation: number, M: number, N: number, A: Float64Array, aDown: number, aAcross: number, aAt: number,
  B: Float64Array, bDown: number, bAcross: number, bAt: number, C: Float64Array, cDown: number, cAcross: number,
  cAt: number): void {
  for (let i = 0; i < M; i++) {
    combineRow(operation, N, A, aAt + i * aDown, B, bAcross, bAt + i * bDown, C, cAt + i * cDown);
  }
}

export const combine = /* @__PURE__ */ load(wasm, {
  name: 'combine',
  base,
  operands: (operation, M, N, A, aDown, aAcross, aAt, B, bDown, bAcross, bAt, C, cDown, cAcross, cAt) => [
    matrix('A', A, aDown, aAcross, aAt, M, N, READ),
    matrix('B', B, bDown, bAcross, bAt, M, N, READ),
    matrix('C', C, cDown, cAcross, cAt, M, N, WRITE),
  ],
  from: 300,
});
