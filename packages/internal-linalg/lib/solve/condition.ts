// Estimates the reciprocal condition number from LU factors, by looking for the column of the inverse with the largest
// one norm. Higham, "FORTRAN codes for estimating the one-norm of a real or complex matrix", 1988.
import { elementsOf, take } from '../basics/scratch.ts';
import { transposed, view, type View } from '../basics/view.ts';
import { largestOf, safeScale } from '../norms/range.ts';
import { solveLower, solveUpper } from './triangular.ts';

/** The columns that the search may try. It nearly always stops at the first or the second. */
const MOST_COLUMNS_TRIED = 4;

/** x := (L*U)^-1*x, or with its transpose, and gives the one norm. The row swaps would change no norm. */
function solveAndSum(trans: boolean, LU: View, x: View): number {
  const factors = trans ? transposed(LU) : LU;
  solveLower(factors, !trans, x);
  solveUpper(factors, trans, x);
  let sum = 0;
  for (let i = 0; i < x.rows; i++) sum += Math.abs(x.data[x.offset + i]);
  return sum;
}

/** A lower bound of `size` times the inverse's one norm. It is not finite if any solve was not. */
function inverseNorm(trans: boolean, LU: View, size: number): number {
  const n = LU.rows;
  const vector = take(n);
  const x = elementsOf(vector);
  x.fill(size / n);
  let best = solveAndSum(trans, LU, vector);
  if (n === 1) return best;

  for (let tried = 0, column = -1; tried < MOST_COLUMNS_TRIED; tried++) {
    // The gradient of the norm is largest towards the most promising column.
    for (let i = 0; i < n; i++) x[i] = x[i] < 0 ? -size : size;
    const gradient = solveAndSum(!trans, LU, vector);
    if (!Number.isFinite(gradient)) return gradient;
    let steepest = Math.max(column, 0);
    for (let i = 0; i < n; i++) {
      if (Math.abs(x[i]) > Math.abs(x[steepest])) steepest = i;
    }
    if (steepest === column) break;
    column = steepest;
    for (let i = 0; i < n; i++) x[i] = i === column ? size : 0;
    const sum = solveAndSum(trans, LU, vector);
    if (tried > 0 && sum <= best) break;
    best = Math.max(best, sum);
  }

  // A vector of growing elements with alternating signs catches the matrices that mislead the search.
  for (let i = 0; i < n; i++) x[i] = (i % 2 ? -size : size) * (1 + i / (n - 1));
  return Math.max(best, solveAndSum(trans, LU, vector) / (1.5 * n));
}

/** The infinity norm is the one norm of the transpose. It needs a double of workspace for each row. */
export function reciprocalCondition(isInfinityNorm: boolean, LU: View, norm: number): number {
  if (LU.rows === 0) return 1;
  if (norm === 0 || Number.isNaN(norm)) return Math.abs(norm);
  const factor = safeScale(norm);
  const estimate = inverseNorm(isInfinityNorm, LU, 1 / factor);
  const diagonal = view(LU.rows, 1, LU.data, LU.down + LU.across, 0, LU.offset);
  if (Number.isFinite(estimate) && Number.isFinite(largestOf(diagonal))) return 1 / estimate / (norm * factor);
  // Finite factors get here by an overflow or a zero pivot.
  return Number.isFinite(largestOf(LU)) ? 0 : NaN;
}
