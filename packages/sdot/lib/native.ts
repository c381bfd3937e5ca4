import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'sdot',
  base,
  operands: (N, x, strideX, offsetX, y, strideY, offsetY) => [
    vector('x', x, strideX, offsetX, N, READ),
    vector('y', y, strideY, offsetY, N, READ),
  ],
  from: 176,
  isPlainLoop: true,
  isSingle: true,
});
