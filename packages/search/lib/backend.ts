import type { Backend } from '@strided/internal-strided';
import { screenHalves } from './kernels/screen_halves.ts';

/** The kernels that a large search runs on. */
export const backend: Backend = /* @__PURE__ */ screenHalves.backend();
