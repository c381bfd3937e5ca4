import { assignInPlace } from '@strided/internal-algorithms';
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dscal',
  base,
  operands: (N, alpha, x, strideX, offsetX) => [
    vector('x', x, strideX, offsetX, N, UPDATE),
  ],
  from: 176,
  isPlainLoop: true,
  onOtherArrays(args, operands) {
    const alpha = args[1] as number;
    assignInPlace('dscal', operands, (x) => alpha * x);
  },
});
