// The pieces of Francis's implicit QR step with two shifts, on a Hessenberg working copy.
import { get, set } from '../basics/lines.ts';
import { at, type View } from '../basics/view.ts';
import { unitScale } from '../norms/range.ts';
import { NEGLIGIBLE } from '../spectral/working-copy.ts';

/** Two shifts: the eigenvalues of `[a b; c d]`, of which only the product b*c matters. */
export interface ShiftPair {
  a: number;
  d: number;
  bc: number;
}

export function shiftsOfBlock(H: View, j: number): ShiftPair {
  return { a: get(H, j, j), d: get(H, j + 1, j + 1), bc: get(H, j, j + 1) * get(H, j + 1, j) };
}

/** The square of half the difference of the two eigenvalues, which is negative for a complex pair. */
export function discriminant({ a, d, bc }: ShiftPair): number {
  return (a - d) / 2 * ((a - d) / 2) + bc;
}

/** For real eigenvalues, how far the one that is further from d lies from it. */
export function fartherOffset(pair: ShiftPair): number {
  const root = Math.sqrt(discriminant(pair));
  return (pair.a - pair.d) / 2 + (pair.a < pair.d ? -root : root);
}

/** Shifts that have nothing to do with the eigenvalues. They end a cycle, such as a permutation matrix falls into. */
export function exceptionalShifts(H: View, last: number, turn: number): ShiftPair {
  const size = Math.abs(get(H, last, last - 1)) + Math.abs(get(H, last - 1, last - 2));
  const centre = get(H, last, last) + size * (0.8 - 0.3 * (turn % 5));
  return { a: centre, d: centre, bc: -0.4 * size * size };
}

/**
 * Finds the first row of the unreduced block that ends at `last`. A subdiagonal element up to `least` counts as
 * zero.
 */
export function startOfBlock(H: View, last: number, least: number): number {
  for (let k = last; k > 0; k--) {
    const diagonalSize = Math.abs(get(H, k - 1, k - 1)) + Math.abs(get(H, k, k));
    if (Math.abs(get(H, k, k - 1)) <= Math.max(least, Number.EPSILON * diagonalSize)) {
      set(H, k, k - 1, 0);
      return k;
    }
  }
  return 0;
}

/** The last reflection that was made, of two or three rows. Its vector is `[1; second; third]`. */
const step = { tau: 0.5, second: 0.5, third: 0.5 };

/** Makes the reflection that takes (x, y, z) to (beta, 0, 0), and gives beta. */
function makeStep(x: number, y: number, z: number): number {
  step.tau = 0;
  if (y === 0 && z === 0) return x;
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z);
  const factor = size < NEGLIGIBLE ? unitScale(size) : 1;
  const a = x * factor;
  const b = y * factor;
  const c = z * factor;
  const length = Math.sqrt(a * a + b * b + c * c);
  const beta = a < 0 ? length : -length;
  step.tau = (beta - a) / beta;
  step.second = b / (a - beta);
  step.third = c / (a - beta);
  return beta / factor;
}

/** Applies it to n groups of `size` elements. A group's elements are `gap` apart, and the groups `stride` apart. */
function reflectThree(data: Float64Array, start: number, size: number, gap: number, n: number, stride: number): void {
  const { tau, second, third } = step;
  const toThird = (size - 1) * gap;
  for (let p = start; n > 0; n--, p += stride) {
    const w = tau * (data[p] + second * data[p + gap] + third * data[p + toThird]);
    data[p + toThird] -= third * w;
    data[p + gap] -= second * w;
    data[p] -= w;
  }
}

/**
 * Step k of a sweep over the block from row `first` to `last`. The first makes a bulge, and the others move it
 * down.
 */
export function chase(H: View, Z: View, first: number, last: number, { a, d, bc }: ShiftPair, k: number): void {
  const { data } = H;
  const size = Math.min(last - k + 1, 3);
  if (k === first) {
    // This is the first column of (H - s1*I)*(H - s2*I).
    const corner = get(H, k, k);
    const below = get(H, k + 1, k);
    const x = (corner - a) * (corner - d) - bc + get(H, k, k + 1) * below;
    makeStep(x, below * ((corner - a) + (get(H, k + 1, k + 1) - d)), below * get(H, k + 2, k + 1));
  } else {
    const bulge = at(H, k, k - 1);
    data[bulge] = makeStep(data[bulge], data[bulge + 1], size === 3 ? data[bulge + 2] : 0);
    data[bulge + 1] = 0;
    data[bulge + size - 1] = 0;
  }
  // Without vectors, only the block itself matters.
  const top = Z.rows > 0 ? 0 : first;
  const end = Z.rows > 0 ? H.rows : last + 1;
  reflectThree(data, at(H, k, k), size, 1, end - k, H.across);
  reflectThree(data, at(H, top, k), size, H.across, Math.min(k + 3, last) + 1 - top, 1);
  reflectThree(Z.data, at(Z, 0, k), size, Z.across, Z.rows, 1);
}
