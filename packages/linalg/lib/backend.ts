import dlange from '@strided/dlange';
import type { Backend } from '@strided/internal-strided';

/** The kernels that large calls run on. */
export const backend: Backend = /* @__PURE__ */ (() => dlange.backend)();
