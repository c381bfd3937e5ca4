// A := D^-1*P^T*A*P*D, which keeps the eigenvalues and makes them easier to find. P isolates those that can be read off
// the diagonal, and the powers of two in D make each row about as large as its column.
// Parlett and Reinsch, "Balancing a matrix for calculation of eigenvalues and eigenvectors", 1969.
import { get, set } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { swapTwoRows } from '../basics/swap.ts';
import { block, transposed, type View } from '../basics/view.ts';
import { exponentOf, largestOf, powerOfTwo } from '../norms/range.ts';

/** A few rounds are usual. Stopping early loses only some of the gain. */
const MOST_BALANCING_ROUNDS = 100;

/** No exponent in D is larger, so a vector can be multiplied by D. */
const MOST_BALANCING_EXPONENT = 500;

/** Whether row i is zero in the columns from `first` to `last`, but for its diagonal element. */
function isIsolated(A: View, i: number, first: number, last: number): boolean {
  for (let j = first; j <= last; j++) {
    if (j !== i && get(A, i, j) !== 0) return false;
  }
  return true;
}

function exchange(A: View, origins: View, i: number, j: number): void {
  swapTwoRows(A, i, j);
  swapTwoRows(transposed(A), i, j);
  swapTwoRows(origins, i, j);
}

/** Moves isolated rows to the bottom, and isolated columns to the left. Row i then comes from row origins[i]. */
export function isolate(A: View, origins: View): void {
  let first = 0;
  let last = A.rows - 1;
  for (let i = 0; i <= last; i++) set(origins, i, 0, i);
  for (let i = last; i >= first;) {
    if (isIsolated(A, i, first, last)) {
      exchange(A, origins, i, last--);
      i = last;
    } else {
      i--;
    }
  }
  for (let j = first; j <= last;) {
    if (isIsolated(transposed(A), j, first, last)) {
      exchange(A, origins, j, first++);
      j = first;
    } else {
      j++;
    }
  }
}

/**
 * Adds to D's exponents, and tells whether it changed any. The max norm cannot overflow. It includes the diagonal,
 * which stops the scaling where that would gain the eigenvalues nothing.
 */
export function equalise(A: View, exponents: View): boolean {
  for (let round = 0; round < MOST_BALANCING_ROUNDS; round++) {
    let hasChanged = false;
    for (let i = 0; i < A.rows; i++) {
      const column = block(A, 0, i, A.rows, 1);
      const row = block(A, i, 0, 1);
      const columnNorm = largestOf(column);
      const rowNorm = largestOf(row);
      if (columnNorm === 0 || rowNorm === 0) continue;
      const old = get(exponents, i);
      const wanted = old + Math.trunc((exponentOf(rowNorm) - exponentOf(columnNorm)) / 2);
      const step = Math.max(Math.min(wanted, MOST_BALANCING_EXPONENT), -MOST_BALANCING_EXPONENT) - old;
      if (step === 0) continue;
      const diagonal = get(A, i, i);
      scale(powerOfTwo(step), column);
      scale(powerOfTwo(-step), row);
      set(A, i, i, diagonal);
      set(exponents, i, 0, old + step);
      hasChanged = true;
    }
    if (!hasChanged) return round > 0;
  }
  return true;
}
