import { describeGemm } from '@strided/internal-algorithms';
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, /* @__PURE__ */ describeGemm('sgemm', 'Float32Array', base));
