// A = U*diag(S)*V^T
import { NOT_FINITE } from '@strided/internal-strided';
import { copyScaled, setIdentity } from '../basics/lines.ts';
import { block, transposed, type View } from '../basics/view.ts';
import { largestOf } from '../norms/range.ts';
import { applyQ } from '../reflections/block.ts';
import { factorSvd, reducedRows, takesQrFirst, writeSingularValues } from './svd-factors.ts';

/** A has at least as many rows as columns. U has as many columns as A, or is square. Unwanted vectors are empty. */
function uprightSvd(A: View, S: View, U: View, V: View): number {
  const n = A.columns;
  if (n === 0) {
    setIdentity(U);
    return 0;
  }
  const norm = largestOf(A);
  if (!Number.isFinite(norm)) return NOT_FINITE;
  const wantsVectors = U.rows > 0 && U.columns > 0;
  const factors = factorSvd(A, norm, wantsVectors);
  if (typeof factors === 'number') return factors;
  writeSingularValues(factors, S);
  if (!wantsVectors) return 0;

  applyQ(false, factors.P, factors.pTau, block(factors.V, 1, 0));
  copyScaled(1, factors.V, V);

  // The further columns of a full U start as those of the identity.
  setIdentity(U);
  copyScaled(1, factors.U, U);
  const m = reducedRows(A);
  applyQ(false, factors.Q, factors.qTau, block(U, 0, 0, m, Math.min(m, U.columns)));
  if (takesQrFirst(A)) applyQ(false, A, factors.qrTau, U);
  return 0;
}

/** It needs `svdWorkspace` of the upright A. The transpose of a wide A has the same vectors, on the other sides. */
export function svd(A: View, S: View, U: View, VT: View): number {
  if (A.rows < A.columns) return uprightSvd(transposed(A), S, transposed(VT), U);
  return uprightSvd(A, S, U, transposed(VT));
}
