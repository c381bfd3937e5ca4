// Estimates the norm of an inverse from a few solves, by looking for its column with the largest
// one norm. Higham, "FORTRAN codes for estimating the one-norm of a real or complex matrix", 1988.
import { elementsOf, take } from '../basics/scratch.ts';
import type { View } from '../basics/view.ts';

/** The columns that the search may try. It nearly always stops at the first or the second. */
const MOST_COLUMNS_TRIED = 4;

/** x := A^-1*x, or with its transpose. */
export type InverseProduct = (trans: boolean, x: View) => void;

function solveAndSum(solve: InverseProduct, trans: boolean, x: View): number {
  solve(trans, x);
  let sum = 0;
  for (let i = 0; i < x.rows; i++) sum += Math.abs(x.data[x.offset + i]);
  return sum;
}

/** A lower bound of `size` times the inverse's one norm. It is not finite if any solve was not. */
export function inverseNorm(solve: InverseProduct, trans: boolean, n: number, size: number): number {
  const vector = take(n);
  const x = elementsOf(vector);
  x.fill(size / n);
  let best = solveAndSum(solve, trans, vector);
  if (n === 1) return best;

  for (let tried = 0, column = -1; tried < MOST_COLUMNS_TRIED; tried++) {
    // The gradient of the norm is largest towards the most promising column.
    for (let i = 0; i < n; i++) x[i] = x[i] < 0 ? -size : size;
    const gradient = solveAndSum(solve, !trans, vector);
    if (!Number.isFinite(gradient)) return gradient;
    let steepest = Math.max(column, 0);
    for (let i = 0; i < n; i++) {
      if (Math.abs(x[i]) > Math.abs(x[steepest])) steepest = i;
    }
    if (steepest === column) break;
    column = steepest;
    for (let i = 0; i < n; i++) x[i] = i === column ? size : 0;
    const sum = solveAndSum(solve, trans, vector);
    if (tried > 0 && sum <= best) break;
    best = Math.max(best, sum);
  }

  // A vector of growing elements with alternating signs catches the matrices that mislead the search.
  for (let i = 0; i < n; i++) x[i] = (i % 2 ? -size : size) * (1 + i / (n - 1));
  return Math.max(best, solveAndSum(solve, trans, vector) / (1.5 * n));
}
