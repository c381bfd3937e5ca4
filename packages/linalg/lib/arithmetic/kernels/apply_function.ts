// to := a function of each element of a contiguous row. The two are one row, or share no cell.
import type { View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';

export const EXPONENTIAL = 0;
export const LOGARITHM = 1;
export const ROOT = 2;
export const ABSOLUTE = 3;
export const CLIPPED = 4;

/** Each function has a loop of its own, since a call through a variable takes several times longer. */
function base(kind: number, low: number, high: number, { data: x, offset, columns: n }: View, to: View): void {
  const { data: y, offset: first } = to;
  if (kind === EXPONENTIAL) {
    for (let j = 0; j < n; j++) y[first + j] = Math.exp(x[offset + j]);
  } else if (kind === LOGARITHM) {
    for (let j = 0; j < n; j++) y[first + j] = Math.log(x[offset + j]);
  } else if (kind === ROOT) {
    for (let j = 0; j < n; j++) y[first + j] = Math.sqrt(x[offset + j]);
  } else if (kind === ABSOLUTE) {
    for (let j = 0; j < n; j++) y[first + j] = Math.abs(x[offset + j]);
  } else {
    for (let j = 0; j < n; j++) y[first + j] = x[offset + j] < low ? low : x[offset + j] > high ? high : x[offset + j];
  }
}

/** In TypeScript, `exp` and `log` take this many times as long as the others. */
const SERIES_COST = 8;

export const applyFunction = /* @__PURE__ */ defineKernel({
  name: 'apply_function',
  wasm,
  parameters: ['number', 'number', 'number', 'reads doubles', 'writes doubles'],
  base,
  work: (kind, _low, _high, x) => (kind <= LOGARITHM ? SERIES_COST : 1) * x.columns,
  from: 400,
  repaysCopy: true,
});
