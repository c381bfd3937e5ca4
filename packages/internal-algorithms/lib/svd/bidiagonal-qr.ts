// The singular values of an upper bidiagonal matrix, by Golub and Kahan's implicit QR iteration.
import { rotateColumns } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { block, type View } from '../basics/view.ts';
import {
  MOST_SWEEPS,
  isNegligible,
  makeQuickRotation,
  makeRotation,
  rotation,
  wilkinsonShift,
} from '../spectral/rotation.ts';

/** With d[k] zero, rotations from the left move the rest of row k along, and off the end. */
function emptyRow(d: Float64Array, e: Float64Array, k: number, last: number, U: View): void {
  let stray = e[k];
  e[k] = 0;
  for (let j = k + 1; j <= last; j++) {
    d[j] = makeRotation(d[j], stray);
    rotateColumns(U, j, k, rotation.cosine, rotation.sine);
    if (j === last) break;
    stray = -rotation.sine * e[j];
    e[j] *= rotation.cosine;
  }
}

/** With d[last] zero, rotations from the right move the rest of that column up, and off the top. */
function emptyColumn(d: Float64Array, e: Float64Array, first: number, last: number, V: View): void {
  let stray = e[last - 1];
  e[last - 1] = 0;
  for (let j = last - 1; j >= first; j--) {
    d[j] = makeRotation(d[j], stray);
    rotateColumns(V, j, last, rotation.cosine, rotation.sine);
    if (j === first) break;
    stray = -rotation.sine * e[j - 1];
    e[j - 1] *= rotation.cosine;
  }
}

/** One shifted QR step on B^T*B, which is never formed. A bulge goes down, on each side of the diagonal in turn. */
function bidiagonalSweep(d: Float64Array, e: Float64Array, first: number, last: number, U: View, V: View): void {
  const above = last - 1 > first ? e[last - 2] : 0;
  const shift = wilkinsonShift(d[last - 1] * d[last - 1] + above * above, d[last - 1] * e[last - 1],
    d[last] * d[last] + e[last - 1] * e[last - 1]);
  let x = d[first] * d[first] - shift;
  let bulge = d[first] * e[first];
  for (let k = first; k < last; k++) {
    const length = makeQuickRotation(x, bulge);
    const { cosine: rightCosine, sine: rightSine } = rotation;
    if (k > first) e[k - 1] = length;
    const corner = rightCosine * e[k] - rightSine * d[k];
    const next = rightCosine * d[k + 1];

    d[k] = makeQuickRotation(rightCosine * d[k] + rightSine * e[k], rightSine * d[k + 1]);
    const { cosine, sine } = rotation;
    d[k + 1] = cosine * next - sine * corner;
    x = cosine * corner + sine * next;
    if (k + 1 < last) {
      bulge = sine * e[k + 1];
      e[k + 1] *= cosine;
    }
    rotateColumns(V, k, k + 1, rightCosine, rightSine);
    rotateColumns(U, k, k + 1, cosine, sine);
  }
  e[last - 1] = x;
}

/**
 * Leaves the singular values of the rows from `top` to `bottom` in d, in any order, and multiplies U and V by the
 * vectors. Gives 1 at its cap.
 */
export function bidiagonalQr(d: Float64Array, e: Float64Array, top: number, bottom: number, U: View, V: View): number {
  const n = bottom - top + 1;
  let sweeps = 0;
  for (let last = bottom; last > top;) {
    let first = last;
    while (first > top && !isNegligible(d, e, first - 1)) first--;
    if (first > top) e[first - 1] = 0;
    if (first === last) {
      last--;
      continue;
    }
    if (++sweeps > MOST_SWEEPS * n) return 1;

    // A sweep cannot pass a zero on the diagonal.
    let zero = last;
    while (zero >= first && Math.abs(d[zero]) > Number.EPSILON / 2) zero--;
    if (zero >= first) d[zero] = 0;
    if (zero < first) bidiagonalSweep(d, e, first, last, U, V);
    else if (zero < last) emptyRow(d, e, zero, last, U);
    else emptyColumn(d, e, first, last, V);
  }
  for (let j = top; j <= bottom; j++) {
    if (d[j] < 0) scale(-1, block(V, 0, j, V.rows, 1));
    d[j] = Math.abs(d[j]);
  }
  return 0;
}
