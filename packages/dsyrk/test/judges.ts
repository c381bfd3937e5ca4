import { letter } from '../../../tools/peers/letter.ts';
import { callFortran, oneOf, operand, sideOf } from '../../../tools/testing/oracles/reference-lapack.ts';

export const tolerance = 1e-11;
export const cancels = true;

const shapeOf = (trans, N, K) => (trans === 'no-transpose' ? [N, K] : [K, N]);

export function generate() {
  const order = oneOf('row-major', 'column-major');
  const trans = oneOf('no-transpose', 'transpose', 'conjugate-transpose');
  const [N, K] = [sideOf(50), sideOf(50)];
  const A = operand(order, ...shapeOf(trans, N, K));
  return [order, oneOf('upper', 'lower'), trans, N, K, oneOf(1, 0, -2), ...A, oneOf(0, 1, 0.5),
    ...operand(order, N, N)];
}

export function reference(fortran, order, uplo, trans, N, K, alpha, A, LDA, beta, C, LDC) {
  callFortran(fortran('dsyrk_', 'ncciidaidai'), order, letter(uplo), letter(trans), N, K, alpha, [
    ...shapeOf(trans, N, K),
    A,
    LDA,
  ], beta, [N, N, C, LDC]);
  return C;
}
