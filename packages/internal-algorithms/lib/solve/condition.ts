// Estimates the reciprocal condition number from LU factors.
import { transposed, view, type View } from '../basics/view.ts';
import { largestOf, safeScale } from '../norms/range.ts';
import { inverseNorm } from './inverse-norm.ts';
import { solveLower, solveUpper } from './triangular.ts';

/** The row swaps would change no norm, so they are left out. */
function divideByLu(LU: View, trans: boolean, x: View): void {
  const factors = trans ? transposed(LU) : LU;
  solveLower(factors, !trans, x);
  solveUpper(factors, trans, x);
}

/** The infinity norm is the one norm of the transpose. It needs a double of workspace for each row. */
export function reciprocalCondition(isInfinityNorm: boolean, LU: View, norm: number): number {
  if (LU.rows === 0) return 1;
  if (norm === 0 || Number.isNaN(norm)) return Math.abs(norm);
  const factor = safeScale(norm);
  const estimate = inverseNorm((trans, x) => divideByLu(LU, trans, x), isInfinityNorm, LU.rows, 1 / factor);
  const diagonal = view(LU.rows, 1, LU.data, LU.down + LU.across, 0, LU.offset);
  if (Number.isFinite(estimate) && Number.isFinite(largestOf(diagonal))) return 1 / estimate / (norm * factor);
  // Finite factors get here by an overflow or a zero pivot.
  return Number.isFinite(largestOf(LU)) ? 0 : NaN;
}
