// A = Q*R by Householder reflections, at any rank. R lies on and above the diagonal, and the reflections below it.
import { set } from '../basics/lines.ts';
import { block, splitPoint, type View } from '../basics/view.ts';
import { BLOCK_REFLECTIONS, FEW_ELEMENTS, applyQ } from './block.ts';
import { makeReflection, reflect } from './reflection.ts';

/** This many columns are factored one reflection at a time. */
const QR_LEAF = 12;

/** Takes any shape, and min(M, N) places for tau. It needs BLOCK_WORKSPACE. */
export function qr(A: View, tau: View): void {
  while (Math.min(A.rows, A.columns) > QR_LEAF && A.rows * A.columns > FEW_ELEMENTS) {
    const n = Math.min(splitPoint(Math.min(A.rows, A.columns)), BLOCK_REFLECTIONS);
    const panel = block(A, 0, 0, A.rows, n);
    qr(panel, tau);
    applyQ(true, panel, tau, block(A, 0, n));
    A = block(A, n, n);
    tau = block(tau, n, 0);
  }
  for (let j = 0; j < Math.min(A.rows, A.columns); j++) {
    const factor = makeReflection(A, j, j);
    set(tau, j, 0, factor);
    reflect(factor, A, j, j, A, j + 1);
  }
}
