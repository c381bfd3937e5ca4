// The least-squares solution of A*X = B for a tall A, and the one of least norm for a wide A.
import { get } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { take } from '../basics/scratch.ts';
import { block, transposed, upright, type View } from '../basics/view.ts';
import { largestOf, safeScale } from '../norms/range.ts';
import { solveLower, solveUpper } from '../solve/triangular.ts';
import { BLOCK_WORKSPACE, applyQ } from './block.ts';
import { qr } from './qr.ts';

export function leastSquaresWorkspace(A: View): number {
  return Math.min(A.rows, A.columns) + BLOCK_WORKSPACE;
}

/**
 * B has as many rows as A's longer side. Gives the place of R's first zero, counted from 1, and then leaves B
 * alone.
 */
export function leastSquares(A: View, B: View): number {
  if (B.columns === 0) return 0;
  const norm = largestOf(A);
  if (norm === 0) {
    scale(0, B);
    return 0;
  }
  const QR = upright(A);
  const R = block(QR, 0, 0, QR.columns);
  const given = block(B, 0, 0, A.rows);
  const X = block(B, 0, 0, A.columns);
  const aScale = safeScale(norm);
  const bScale = safeScale(largestOf(given));
  const tau = take(R.rows);
  scale(aScale, A);
  qr(QR, tau);
  for (let j = 0; j < R.columns; j++) {
    if (get(R, j, j) === 0) return j + 1;
  }

  scale(bScale, given);
  if (A.rows >= A.columns) {
    // X := R^-1*Q^T*B. The rows below it are the residual, turned by Q^T.
    applyQ(true, QR, tau, B);
    solveUpper(R, false, X);
    scale(1 / bScale, block(B, X.rows, 0));
  } else {
    // A = R^T*Q^T, so X := Q*[R^-T*B; 0].
    solveLower(transposed(R), false, given);
    scale(0, block(B, given.rows, 0));
    applyQ(false, QR, tau, B);
  }
  scale(aScale / bScale, X);
  return 0;
}
