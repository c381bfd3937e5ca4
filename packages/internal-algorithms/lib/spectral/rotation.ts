// Plane rotations, for the elements of a working copy.

/** The last rotation that was made. Returning a new object would cost more than the arithmetic. */
export const rotation = { cosine: 0.5, sine: 0.5 };

/** A smaller sum of squares may have lost digits to underflow. */
const LEAST_SQUARE = 1e-289;

/**
 * Makes the rotation that takes (f, g) to (length, 0), and gives the length. If their squares underflow, g is
 * dropped.
 */
export function makeRotation(f: number, g: number): number {
  const square = f * f + g * g;
  if (square < LEAST_SQUARE) {
    rotation.cosine = 1;
    rotation.sine = 0;
    return f;
  }
  const length = Math.sqrt(square);
  rotation.cosine = f / length;
  rotation.sine = g / length;
  return length;
}

/**
 * The same with one more rounding. Each rotation of a sweep waits for the one before it, and here the division does not
 * wait for the root.
 */
export function makeQuickRotation(f: number, g: number): number {
  const square = f * f + g * g;
  if (square < LEAST_SQUARE) return makeRotation(f, g);
  const length = Math.sqrt(square);
  const inverse = 1 / square;
  rotation.cosine = f * inverse * length;
  rotation.sine = g * inverse * length;
  return length;
}

/** The eigenvalue of `[a b; b d]` that is nearer to d, for a b that is not zero. */
export function wilkinsonShift(a: number, b: number, d: number): number {
  const half = (a - d) / 2;
  const root = Math.sqrt(half * half + b * b);
  return d - b * b / (half < 0 ? half - root : half + root);
}

/** An implicit QR iteration gives up after this many sweeps for each value. It takes about two. */
export const MOST_SWEEPS = 40;

/**
 * Whether e[k] is a rounding error, of the working copy or of its neighbours. A shift could not resolve a smaller
 * one.
 */
export function isNegligible(d: Float64Array, e: Float64Array, k: number): boolean {
  return Math.abs(e[k]) <= Number.EPSILON * (0.5 + Math.abs(d[k]) + Math.abs(d[k + 1]));
}
