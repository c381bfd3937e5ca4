// Tells the system that every element of a new row is about to be written. Only the add-on can, so the twin is empty.
import { defineKernel } from '@strided/internal-kernels';

export const freshPages = /* @__PURE__ */ defineKernel({
  name: 'fresh_pages',
  parameters: ['writes doubles'],
  base: () => {},
  work: (x) => x.columns,
  from: 1,
});
