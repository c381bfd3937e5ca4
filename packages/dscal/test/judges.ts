import { between, oneOf, strided } from '../../../tools/testing/oracles/reference-lapack.ts';

/** BLAS's dscal takes positive strides only. */
export function generate() {
  const N = between(0, 500);
  const strideX = oneOf(1, 1, 2, 3);
  return [N, oneOf(0, 1, -0.7), strided(N, strideX), strideX];
}

export function reference(fortran, ...args) {
  fortran('dscal_', 'nidai')(...args);
  return args[2];
}

export const stdlib = (require, ...args) => require('@stdlib/blas-base-dscal')(...args);
