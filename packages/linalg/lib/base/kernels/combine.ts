// C := A op B, element by element. The rows of A and C are contiguous. Those of B are too, or they are constant.
import { at, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';

export const SUM = 0;
export const DIFFERENCE = 1;
export const PRODUCT = 2;
export const QUOTIENT = 3;

/** B - A, and B/A. */
export const SWAPPED_DIFFERENCE = 4;
export const SWAPPED_QUOTIENT = 5;

export function combineRow(operation: number, N: number, A: Float64Array, a: number, B: Float64Array, step: number,
  b: number, C: Float64Array, c: number): void {
  if (operation === SUM) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] + B[b];
  } else if (operation === DIFFERENCE) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] - B[b];
  } else if (operation === PRODUCT) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] * B[b];
  } else if (operation === QUOTIENT) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = A[a + j] / B[b];
  } else if (operation === SWAPPED_DIFFERENCE) {
    for (let j = 0; j < N; j++, b += step) C[c + j] = B[b] - A[a + j];
  } else {
    for (let j = 0; j < N; j++, b += step) C[c + j] = B[b] / A[a + j];
  }
}

function base(operation: number, A: View, B: View, C: View): void {
  for (let i = 0; i < C.rows; i++) {
    combineRow(operation, C.columns, A.data, at(A, i, 0), B.data, B.across, at(B, i, 0), C.data, at(C, i, 0));
  }
}

export const COMBINED_FROM = 300;

const kernel = /* @__PURE__ */ defineKernel({
  name: 'combine',
  wasm,
  parameters: ['number', 'reads doubles', 'reads doubles', 'writes doubles'],
  base,
  work: (_operation, A) => A.rows * A.columns,
  from: COMBINED_FROM,
});

/** Gives C. A tiny call goes straight to the loop, which takes less time than a kernel's choice of back end. */
export function combine(operation: number, A: View, B: View, C: View): View {
  const count = A.rows * A.columns;
  if (count >= COMBINED_FROM) kernel(operation, A, B, C);
  else if (count > 0) base(operation, A, B, C);
  return C;
}
