import { assignInPlace } from '@strided/internal-algorithms';
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'daxpy',
  base,
  operands: (N, alpha, x, strideX, offsetX, y, strideY, offsetY) => [
    vector('x', x, strideX, offsetX, N, alpha === 0 ? 0 : READ),
    vector('y', y, strideY, offsetY, N, alpha === 0 ? 0 : UPDATE),
  ],
  from: 176,
  isPlainLoop: true,
  onOtherArrays(args, operands) {
    const alpha = args[1] as number;
    if (alpha !== 0) assignInPlace('daxpy', operands, (x, y) => alpha * x + y);
  },
});
