import { between, oneOf, strided } from '../../../tools/testing/oracles/reference-lapack.ts';

export const tolerance = 1e-13;

export function generate() {
  const N = between(0, 500);
  const strideX = oneOf(1, 1, -1, 2, -3);
  return [N, strided(N, strideX).map((value) => value * (N % 2 ? 1e200 : 1)), strideX];
}

export const reference = (fortran, ...args) => fortran('dnrm2_', 'diai')(...args);

export const stdlib = (require, ...args) => require('@stdlib/blas-base-dnrm2')(...args);
