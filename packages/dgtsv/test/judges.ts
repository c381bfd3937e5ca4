import {
  between,
  callFortran,
  filled,
  oneOf,
  operand,
  sideOf,
} from '../../../tools/testing/oracles/reference-lapack.ts';

export const tolerance = 1e-7;
export const cancels = true;

export function generate() {
  const order = oneOf('row-major', 'column-major');
  const N = sideOf(100);
  const NRHS = oneOf(1, between(1, 9));
  // Strong neighbours make for many swaps, and equal ones keep the condition low.
  const DL = filled(N - 1).map((value) => 1 + value / 4);
  return [order, N, NRHS, DL, filled(N), DL.map((value) => -value), ...operand(order, N, NRHS)];
}

export const compared = (args) => [args[6]];

export function reference(fortran, order, N, NRHS, DL, D, DU, B, LDB) {
  return callFortran(fortran('dgtsv_', 'niiaaaaia'), order, N, NRHS, DL, D, DU, [N, NRHS, B, LDB]);
}
