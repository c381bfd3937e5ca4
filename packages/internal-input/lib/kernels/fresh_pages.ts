// Tells the system that every element of a new array is about to be written. Only the add-on can, so the twin is empty.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { WRITE, matrix } from '@strided/internal-strided';

type Advice = (N: number, x: Float64Array, down: number, across: number, offset: number) => void;

export const freshPages = /* @__PURE__ */ load<Advice>(wasm, {
  name: 'fresh_pages',
  base: () => {},
  operands: (N, x, down, across, offset) => [matrix('x', x, down, across, offset, 1, N, WRITE)],
  from: 1,
});
