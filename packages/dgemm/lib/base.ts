import { gemmKernel } from '@strided/internal-algorithms';

export const base = /* @__PURE__ */ gemmKernel('dgemm');
