import { between, oneOf, strided } from '../../../tools/testing/oracles/reference-lapack.ts';

export function generate() {
  const N = between(0, 500);
  const strideX = oneOf(1, 1, -1, 2, -3);
  const strideY = oneOf(1, 1, -1, 3);
  return [N, strided(N, strideX), strideX, strided(N, strideY), strideY];
}

export function reference(fortran, ...args) {
  fortran('dcopy_', 'niaiai')(...args);
  return args[3];
}

export const stdlib = (require, ...args) => require('@stdlib/blas-base-dcopy')(...args);
