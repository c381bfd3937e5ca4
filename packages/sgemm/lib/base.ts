import { gemmKernel } from '@strided/internal-linalg';

export const base = /* @__PURE__ */ gemmKernel('sgemm');
