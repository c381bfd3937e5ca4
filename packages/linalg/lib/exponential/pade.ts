// Padé's approximant of the exponential, and the scaling that makes it exact to rounding.
// Al-Mohy and Higham, "A new scaling and squaring algorithm for the matrix exponential", 2009.
import { exponentFor, set, type View } from '@strided/internal-algorithms';
import {
  MOST_POWERED_EXPONENT,
  absolute,
  asRow,
  axpy,
  copyOf,
  gemm,
  getrf,
  getrs,
  mapped,
  normOf,
  product,
  timesPowerOfTwo,
  workMatrix,
} from '@strided/internal-matrix';

/** Each degree, and the size of matrix up to which its backward error is below a rounding. */
const REACHES = [[3, 1.495585217958292e-2], [5, 2.539398330063230e-1], [7, 9.504178996162932e-1], [9,
  2.097847961257068]];
const HIGHEST = 13;
const HIGHEST_REACH = 4.25;

/** The bits of a double, to which the approximant must be right. */
const PRECISION = 53;

/** The coefficients of the numerator, as whole numbers. The denominator has the same, with alternating signs. */
function coefficientsOf(degree: number): number[] {
  const descending = [BigInt(1)];
  for (let j = degree; j > 0; j--) {
    descending.push(descending[degree - j] * BigInt(j * (2 * degree - j + 1)) / BigInt(degree - j + 1));
  }
  return descending.reverse().map(Number);
}

/** The further halvings that A needs at this degree, where its powers are small only because their terms cancel. */
function extraHalvings(A: View, degree: number): number {
  const sizes = absolute(A);
  const [constant] = coefficientsOf(degree);
  // The leading coefficient of the error is (m!)^2/((2m)!*(2m + 1)!). The norm of a power of |A| needs only vectors.
  let log = -Math.log2(constant * constant * (2 * degree + 1) * normOf('one', A));
  let row: View = asRow(new Float64Array(A.rows).fill(1));
  for (let k = 0; k <= 2 * degree; k++) {
    const next = product(row, sizes);
    const largest = normOf('max', next);
    if (largest === 0) return 0;
    log += Math.log2(largest);
    row = mapped(next, (x) => x / largest);
  }
  return Math.max(Math.ceil((log + PRECISION) / (2 * degree)), 0);
}

/** `constant*I` plus a multiple of each power. */
function combination(constant: number, multiples: number[], powers: View[]): View {
  const sum = workMatrix(powers[0].rows, powers[0].rows);
  for (let i = 0; i < sum.rows; i++) set(sum, i, i, constant);
  multiples.forEach((multiple, k) => axpy(multiple, powers[k], sum));
  return sum;
}

/** The approximant at A, from its second, fourth and sixth powers. */
function approximant(A: View, powers: View[], degree: number): View {
  const coefficients = coefficientsOf(degree);
  const [even, oddOverA] = [0, 1].map((parity) => {
    const [constant, ...multiples] = coefficients.filter((_, j) => j % 2 === parity);
    const low = combination(constant, multiples.slice(0, 3), powers);
    return multiples.length > 3 ? gemm(1, powers[2], combination(0, multiples.slice(3), powers), 1, low) : low;
  });
  // (even - odd)^-1*(even + odd)
  const odd = product(A, oddOverA);
  const denominator = axpy(-1, odd, copyOf(even));
  return getrs(denominator, getrf(denominator), axpy(1, even, odd));
}

/**
 * exp(A/2^halvings), with at least `leastHalvings`. The size of A is judged by its powers, since its norm can
 * overstate that by far.
 */
export function scaledExponential(given: View, leastHalvings: number): { E: View; halvings: number } {
  const first = Math.max(-exponentFor(normOf('max', given)) - MOST_POWERED_EXPONENT, 0);
  const A = timesPowerOfTwo(given, -first);
  const A2 = product(A, A);
  const A4 = product(A2, A2);
  const powers = [A2, A4, product(A4, A2)];
  const [second, fourth, sixth] = powers.map((power) => normOf('one', power));
  // This bounds the eighth root of the norm of the eighth power.
  const eighth = Math.min(fourth ** (1 / 4), second ** (1 / 8) * sixth ** (1 / 8));
  const low = Math.max(fourth ** (1 / 4), sixth ** (1 / 6));
  const middle = Math.max(sixth ** (1 / 6), eighth);
  for (const [degree, reach] of REACHES) {
    if (leastHalvings === 0 && (degree <= 5 ? low : middle) <= reach && extraHalvings(A, degree) === 0) {
      return { E: approximant(A, powers, degree), halvings: first };
    }
  }
  const size = Math.min(middle, Math.max(eighth, fourth ** (1 / 10) * sixth ** (1 / 10)));
  let halvings = Math.max(Math.ceil(Math.log2(size / HIGHEST_REACH)), leastHalvings);
  halvings += extraHalvings(timesPowerOfTwo(A, -halvings), HIGHEST);
  const scaled = powers.map((power, k) => timesPowerOfTwo(power, -2 * (k + 1) * halvings));
  return { E: approximant(timesPowerOfTwo(A, -halvings), scaled, HIGHEST), halvings: first + halvings };
}
