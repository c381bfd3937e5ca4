import { letter } from '../../../tools/peers/letter.ts';
import { inColumnMajor, oneOf, randomMatrix } from '../../../tools/testing/judges.ts';
import { NORMS } from './definition.ts';

export const tolerance = 1e-13;

export function generate() {
  const [order, M, N, A, LDA] = randomMatrix(), scale = oneOf(1, 1, 1e100, 1e-100);
  A[0] = oneOf(A[0], A[0], A[0], NaN, -Infinity);
  return [order, oneOf(...NORMS), M, N, A.map((v) => v * scale), LDA];
}

export function reference(fortran, order, norm, M, N, A, LDA) {
  return inColumnMajor(order, M, N, A, LDA,
    (B, LDB) => fortran('dlange_', 'dciiaia')(letter(norm), M, N, B, LDB, new Float64Array(M)));
}
