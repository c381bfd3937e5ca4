// Squares exp(A/2^k) up to exp(A), and refuses a result whose digits the squarings have lost.
import { get, set, timesPower, type View } from '@strided/internal-algorithms';
import { EMPTY, MOST_EXPONENT, copyOf, gemm, mapped, normOf, product } from '@strided/internal-matrix';
import { isUpperTriangular } from '../base/triangle.ts';
import { scaledExponential } from './pade.ts';

/** Each squaring doubles the rounding error of whatever does not decay. This many leave about four digits. */
const MOST_SQUARINGS = 40;

/** |E|^2/|E^2| in the Frobenius norm is the root of the order for a rotation. This many times more is cancellation. */
const MOST_CANCELLATION = 8;

/** Two results agree if they do so to single precision, or to this many roundings, doubled by each squaring. */
const AGREEMENT = 2 ** -24;
const ROUNDINGS = 64;

/** factor*(e^a - e^b)/(a - b), without cancellation, and with the exponential in two halves that cannot underflow. */
function dividedDifference(factor: number, a: number, b: number): number {
  const gap = Math.abs(a - b);
  const half = Math.exp(Math.max(a, b) / 2);
  return factor * (gap === 0 ? 1 : -Math.expm1(-gap) / gap) * half * half;
}

/** For an upper triangular A, the diagonal of E = exp(A*2^exponent) and the one above it have closed forms. Gives E. */
export function correctDiagonals(A: View, exponent: number, E: View): View {
  if (!isUpperTriangular(A)) return E;
  const element = (i: number, j: number): number => timesPower(get(A, i, j), exponent);
  for (let i = 0; i < A.rows; i++) {
    set(E, i, i, Math.exp(element(i, i)));
    if (i > 0) set(E, i - 1, i, dividedDifference(element(i - 1, i), element(i - 1, i - 1), element(i, i)));
  }
  return E;
}

function refuseDigits(cause: string): never {
  throw new RangeError(`matrixExponential: ${cause} that rounding would leave few digits of the result`);
}

interface Squared {
  /** exp(A), and exp(A/2) if there was a squaring. */
  whole: View;
  half: View;
  squarings: number;
  hasCancelled: boolean;
}

function squareUp(A: View, leastSquarings: number): Squared {
  const { E, halvings } = scaledExponential(A, leastSquarings);
  const mostSquarings = isUpperTriangular(A) ? Infinity : MOST_SQUARINGS;
  const result = { whole: correctDiagonals(A, -halvings, E), half: EMPTY, squarings: halvings, hasCancelled: false };
  for (let done = 1, norm = normOf('frobenius', E); done <= halvings; done++) {
    result.half = result.whole;
    result.whole = correctDiagonals(A, done - halvings, product(result.half, result.half));
    const squaredNorm = normOf('frobenius', result.whole);
    if (done > mostSquarings && squaredNorm !== 0) refuseDigits('A is so large');
    result.hasCancelled ||= norm / squaredNorm * norm > MOST_CANCELLATION * Math.sqrt(A.rows);
    norm = squaredNorm;
  }
  return result;
}

/** exp(A), by at least `leastSquarings` squarings. */
export function exponentialBySquaring(A: View, leastSquarings: number): Squared {
  const result = squareUp(A, leastSquarings);
  if (!result.hasCancelled) return result;
  // No bound on the error is sharp enough here. exp(A/4)*exp(3A/4) is rounded differently, and so shows it.
  const [quarter, rest] = [0.25, 0.75].map((part) => squareUp(mapped(A, (x) => part * x), leastSquarings).whole);
  const error = normOf('max', gemm(1, quarter, rest, -1, copyOf(result.whole)));
  const agreement = Math.max(AGREEMENT, ROUNDINGS * Number.EPSILON * 2 ** Math.min(result.squarings, MOST_SQUARINGS));
  const allowed = agreement * normOf('max', result.whole) + 2 ** -MOST_EXPONENT;
  return error <= allowed ? result : refuseDigits("A's powers cancel so much");
}
