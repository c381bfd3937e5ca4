import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, ofKind, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'sdot',
  base,
  operands: (N, x, strideX, offsetX, y, strideY, offsetY) => [
    ofKind('Float32Array', vector('x', x, strideX, offsetX, N, READ)),
    ofKind('Float32Array', vector('y', y, strideY, offsetY, N, READ)),
  ],
  from: 176,
  isPlainLoop: true,
});
