import { between, oneOf, strided } from '../../../tools/testing/oracles/reference-lapack.ts';

export function generate() {
  const N = between(0, 500);
  const strideX = oneOf(1, 1, -1, 2, -3);
  const strideY = oneOf(1, 1, -1, 3);
  return [N, oneOf(0, 1, -0.7), strided(N, strideX), strideX, strided(N, strideY), strideY];
}

export function reference(fortran, ...args) {
  fortran('daxpy_', 'nidaiai')(...args);
  return args[4];
}

export const stdlib = (require, ...args) => require('@stdlib/blas-base-daxpy')(...args);
