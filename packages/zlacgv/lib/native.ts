import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, vector } from '@strided/internal-strided';
import { base } from './base.ts';

// The kernels take the imaginary parts, as a vector of doubles.
export const native = /* @__PURE__ */ load(wasm, {
  name: 'zlacgv',
  base,
  operands: (N, zx, strideZX, offsetZX) => [vector('zx', zx, strideZX, offsetZX, N, UPDATE)],
  from: 104,
  isPlainLoop: true,
});
