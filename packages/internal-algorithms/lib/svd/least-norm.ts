// X := V*diag(S)^+*U^T*B: the least-squares solution of least norm, at any rank.
import { NOT_FINITE } from '@strided/internal-strided';
import { get, set } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { take } from '../basics/scratch.ts';
import { block, transposed, upright, type View } from '../basics/view.ts';
import { multiply } from '../multiply/multiply.ts';
import { exponentOf, largestOf, safeScale } from '../norms/range.ts';
import { applyQ } from '../reflections/block.ts';
import { factorSvd, reducedRows, takesQrFirst, writeSingularValues } from './svd-factors.ts';
import { scaleByPower } from '../spectral/working-copy.ts';

/** X := outer*diag(d)^+*inner^T*X, where only the first `rank` values count. */
function applyInverse(outer: View, d: View, rank: number, inner: View, X: View): void {
  const n = X.rows;
  const room = take(rank, n);
  for (let first = 0; first < X.columns; first += n) {
    const part = block(X, 0, first, n, Math.min(X.columns - first, n));
    const Y = block(room, 0, 0, rank, part.columns);
    multiply(1, transposed(block(inner, 0, 0, n, rank)), part, 0, Y);
    for (let j = 0; j < Y.columns; j++) {
      for (let i = 0; i < rank; i++) set(Y, i, j, get(Y, i, j) / get(d, i));
    }
    multiply(1, block(outer, 0, 0, n, rank), Y, 0, part);
  }
}

/** B has as many rows as A's longer side. It needs `svdWorkspace` of the upright A. Gives the rank, or -1 at a cap. */
export function leastNorm(A: View, B: View, S: View, rcond: number): number {
  const given = block(B, 0, 0, A.rows);
  const X = block(B, 0, 0, A.columns);
  const aNorm = largestOf(A);
  const bNorm = largestOf(given);
  if (!Number.isFinite(aNorm) || !Number.isFinite(bNorm)) return NOT_FINITE;
  if (aNorm === 0) {
    scale(0, X);
    scale(0, S);
    return 0;
  }
  const T = upright(A);
  const n = T.columns;
  const factors = factorSvd(T, aNorm, true);
  if (typeof factors === 'number') return factors === NOT_FINITE ? NOT_FINITE : -1;
  const { qrTau, Q, qTau, P, pTau, U, V, d } = factors;
  writeSingularValues(factors, S);
  const threshold = (rcond < 0 ? T.rows * Number.EPSILON : rcond) * get(d, 0);
  let rank = 0;
  while (rank < n && get(d, rank) > threshold) rank++;

  const reduced = block(B, 0, 0, reducedRows(T));
  const square = block(B, 0, 0, n);
  scale(safeScale(bNorm), given);
  if (A.rows >= A.columns) {
    if (takesQrFirst(T)) applyQ(true, T, qrTau, B);
    applyQ(true, Q, qTau, reduced);
    applyInverse(V, d, rank, U, square);
    applyQ(false, P, pTau, block(square, 1, 0));
  } else {
    // The factors are those of A^T, so they come in the other order.
    applyQ(true, P, pTau, block(square, 1, 0));
    applyInverse(U, d, rank, V, square);
    scale(0, block(B, n, 0));
    applyQ(false, Q, qTau, reduced);
    if (takesQrFirst(T)) applyQ(false, T, qrTau, B);
  }
  scaleByPower(factors.exponent - exponentOf(safeScale(bNorm)), X);
  return rank;
}
