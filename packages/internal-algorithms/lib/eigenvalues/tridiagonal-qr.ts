// The eigenvalues of a symmetric tridiagonal matrix, by the implicit QR iteration with Wilkinson's shift.
import { rotateColumns } from '../basics/lines.ts';
import type { View } from '../basics/view.ts';
import { MOST_SWEEPS, isNegligible, makeQuickRotation, rotation, wilkinsonShift } from '../spectral/rotation.ts';

/** The first rotation is that of the shifted matrix. It makes a bulge, which the others chase off the bottom. */
function tridiagonalSweep(d: Float64Array, e: Float64Array, first: number, last: number, Q: View): void {
  let x = d[first] - wilkinsonShift(d[last - 1], e[last - 1], d[last]);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const length = makeQuickRotation(x, bulge);
    const { cosine, sine } = rotation;
    if (k > first) e[k - 1] = length;
    const t = sine * (d[k + 1] - d[k]) + 2 * cosine * e[k];
    d[k] += sine * t;
    d[k + 1] -= sine * t;
    x = cosine * t - e[k];
    if (k + 1 < last) {
      bulge = sine * e[k + 1];
      e[k + 1] *= cosine;
    }
    rotateColumns(Q, k, k + 1, cosine, sine);
  }
  e[last - 1] = x;
}

/**
 * Leaves the eigenvalues of the rows from `top` to `bottom` in d, in any order, and multiplies Q by the eigenvectors.
 * Gives 1 if it reaches its cap.
 */
export function tridiagonalQr(d: Float64Array, e: Float64Array, top: number, bottom: number, Q: View): number {
  const n = bottom - top + 1;
  let sweeps = 0;
  for (let last = bottom; last > top;) {
    let first = last;
    while (first > top && !isNegligible(d, e, first - 1)) first--;
    if (first > top) e[first - 1] = 0;
    if (first === last) last--;
    else if (++sweeps > MOST_SWEEPS * n) return 1;
    else tridiagonalSweep(d, e, first, last, Q);
  }
  return 0;
}
