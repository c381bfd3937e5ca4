import type { Backend } from '@strided/internal-strided';
import { factorSupernodes } from './factors/kernels/factor_supernodes.ts';

/** The kernels that a large factorization runs on. */
export const backend: Backend = /* @__PURE__ */ factorSupernodes.backend();
