// One Householder reflection, H = I - tau*[1; v]*[1; v]^T, stored as LAPACK stores it. H is symmetric, so C*H is the
// same call on the transpose of C.
import { scale } from '../basics/scale.ts';
import { at, block, type View } from '../basics/view.ts';
import { frobeniusNorm } from '../norms/norms.ts';
import { safeScale } from '../norms/range.ts';

/** A long sum is added in parts of this many terms. Its rounding would otherwise hide the rank of a tall matrix. */
const TERMS = 1024;

/**
 * Makes the H that takes column j of A, from row i down, to `[beta; 0]`. It leaves beta and v there, and gives tau.
 * If the elements below row i are zero already, tau is 0.
 */
export function makeReflection(A: View, i: number, j: number): number {
  const { data, down } = A;
  const count = A.rows - i;
  const first = at(A, i, j);
  const rest = frobeniusNorm(count - 1, count > 1 ? 1 : 0, data, down, 0, first + down);
  if (rest === 0) return 0;

  // Scaling the vector changes neither v nor tau.
  const largest = Math.max(rest, Math.abs(data[first]));
  const factor = safeScale(largest);
  if (factor !== 1) scale(factor, block(A, i, j, count, 1));
  const alpha = data[first];
  const isPlain = largest > 1e-140 && largest < 1e140;
  const length = isPlain ? Math.sqrt(alpha * alpha + rest * rest) : frobeniusNorm(count, 1, data, down, 0, first);

  // This sign makes the difference below a sum, so that nothing cancels.
  const beta = alpha < 0 ? length : -length;
  const reciprocal = 1 / (alpha - beta);
  for (let k = 1, p = first + down; k < count; k++, p += down) data[p] *= reciprocal;
  data[first] = beta / factor;
  return (beta - alpha) / beta;
}

/** Applies the reflection that `makeReflection(V, i, j)` made to the rows of C from i down, from column `first` on. */
export function reflect(tau: number, V: View, i: number, j: number, C: View, first = 0): void {
  if (tau === 0) return;
  const { data: v, down: step } = V;
  const { data, down, across } = C;
  const start = at(V, i + 1, j);
  const count = V.rows - i - 1;
  for (let column = first; column < C.columns; column += 2) {
    // Two columns share each load of v. An odd last column stands in for both, and gets the same values twice.
    const next = column + 1 < C.columns ? across : 0;
    const top = at(C, i, column);
    let left = data[top];
    let right = data[top + next];
    for (let k = 0, p = top + down, q = start; k < count;) {
      let leftPart = 0;
      let rightPart = 0;
      for (const end = Math.min(k + TERMS, count); k < end; k++, p += down, q += step) {
        leftPart += v[q] * data[p];
        rightPart += v[q] * data[p + next];
      }
      left += leftPart;
      right += rightPart;
    }
    left *= tau;
    right *= tau;
    for (let k = 0, p = top, q = start - step; k <= count; k++, p += down, q += step) {
      const factor = k === 0 ? 1 : v[q];
      const second = data[p + next] - right * factor;
      data[p] -= left * factor;
      data[p + next] = second;
    }
  }
}
