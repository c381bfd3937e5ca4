import { between, callFortran, oneOf, operand, sideOf } from '../../../tools/testing/oracles/reference-lapack.ts';

export const tolerance = 1e-6;
export const cancels = true;

export function generate() {
  const order = oneOf('row-major', 'column-major');
  const N = sideOf(80);
  // A lopsided band of random numbers is too ill conditioned for two solutions to agree.
  const KL = oneOf(between(3, 9), between(20, 50));
  const KU = KL;
  const NRHS = oneOf(1, between(1, 12));
  return [order, N, KL, KU, NRHS, ...operand(order, 2 * KL + KU + 1, N), new Int32Array(N), ...operand(order, N, NRHS)];
}

export function reference(fortran, order, N, KL, KU, NRHS, AB, LDAB, IPIV, B, LDB) {
  return callFortran(fortran('dgbsv_', 'niiiiaiaaia'), order, N, KL, KU, NRHS, [2 * KL + KU + 1, N, AB, LDAB], IPIV, [N,
    NRHS, B, LDB]);
}
