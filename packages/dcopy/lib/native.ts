import { assignInPlace } from '@strided/internal-algorithms';
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, WRITE, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dcopy',
  base,
  operands: (N, x, strideX, offsetX, y, strideY, offsetY) => [
    vector('x', x, strideX, offsetX, N, READ),
    vector('y', y, strideY, offsetY, N, WRITE),
  ],
  from: 176,
  isPlainLoop: true,
  onOtherArrays: (_args, operands) => assignInPlace('dcopy', operands, (x) => x),
});
