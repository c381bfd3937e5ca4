import { between, oneOf, strided } from '../../../tools/testing/oracles/reference-lapack.ts';
import { withFloats } from '../../../tools/testing/inputs/single.ts';

export const tolerance = 2e-5;
export const cancels = true;

export function generate() {
  const N = between(0, 500);
  const strideX = oneOf(1, 1, -1, 2, -3);
  const strideY = oneOf(1, 1, -1, 3);
  return withFloats([N, strided(N, strideX), strideX, strided(N, strideY), strideY]);
}

export const reference = (fortran, ...args) => fortran('sdot_', 'fiaiai')(...args);

export const stdlib = (require, ...args) => require('@stdlib/blas-base-sdot')(...args);
