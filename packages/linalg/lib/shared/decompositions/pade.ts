// Padé's approximant of the exponential, and the scaling that makes it exact to rounding.
// Al-Mohy and Higham, "A new scaling and squaring algorithm for the matrix exponential", 2009.
import daxpy from '@strided/daxpy';
import dgetrf from '@strided/dgetrf';
import dgetrs from '@strided/dgetrs';
import dlange from '@strided/dlange';
import { cells, zeros, type Dense } from '@strided/internal-input';
import { exponentFor } from '@strided/internal-algorithms';
import { sizesOf } from '../arrays/parts.ts';
import { addProduct, product } from '../arrays/products.ts';
import { shifted } from '../arrays/scaling.ts';

/** Each degree, and the size of matrix up to which its backward error is below a rounding. */
const REACHES = [[3, 1.495585217958292e-2], [5, 2.539398330063230e-1], [7, 9.504178996162932e-1], [9,
  2.097847961257068]];
const HIGHEST = 13;
const HIGHEST_REACH = 4.25;

const CALLER = 'matrixExponential';

function oneNorm({ rows: n, data }: Dense): number {
  return dlange.ndarray('one', n, n, data, n, 1, 0);
}

/** The coefficients of the numerator, as whole numbers. The denominator has the same, with alternating signs. */
function coefficientsOf(degree: number): number[] {
  const descending = [BigInt(1)];
  for (let j = degree; j > 0; j--) {
    descending.push(descending[degree - j] * BigInt(j * (2 * degree - j + 1)) / BigInt(degree - j + 1));
  }
  return descending.reverse().map(Number);
}

/** The further halvings that A needs at this degree, where its powers are small only because their terms cancel. */
function extraHalvings(A: Dense, degree: number): number {
  const n = A.rows;
  const sizes = sizesOf(A);
  const [constant] = coefficientsOf(degree);
  // The leading coefficient of the error is (m!)^2/((2m)!*(2m + 1)!). The norm of a power of |A| needs only vectors.
  let log = -Math.log2(constant * constant * (2 * degree + 1) * oneNorm(A));
  let row: Dense = { rows: 1, columns: n, data: new Float64Array(n).fill(1) };
  for (let k = 0; k <= 2 * degree; k++) {
    const next = product(CALLER, row, sizes);
    const largest = next.data.reduce((a, b) => Math.max(a, b));
    if (largest === 0) return 0;
    log += Math.log2(largest);
    row = { ...next, data: next.data.map((x) => x / largest) };
  }
  return Math.max(Math.ceil((log + 53) / (2 * degree)), 0);
}

/** `constant*I` plus a multiple of each power. */
function combination(constant: number, multiples: number[], powers: Dense[]): Dense {
  const n = powers[0].rows;
  const data = zeros(CALLER, n, n);
  for (let i = 0; i < n; i++) data[i * n + i] = constant;
  multiples.forEach((multiple, k) => daxpy(n * n, multiple, powers[k].data, 1, data, 1));
  return { rows: n, columns: n, data };
}

/** The approximant at A, whose even powers are given from the second on. */
function approximant(A: Dense, powers: Dense[], degree: number): Dense {
  const n = A.rows;
  const coefficients = coefficientsOf(degree);
  const [even, odd] = [0, 1].map((parity) => {
    const [constant, ...multiples] = coefficients.filter((_, j) => j % 2 === parity);
    const low = combination(constant, multiples.slice(0, 3), powers);
    if (multiples.length > 3) addProduct(1, powers[2], combination(0, multiples.slice(3), powers), 1, low.data);
    return low;
  });
  const numerator = addProduct(1, A, odd, 0, cells(CALLER, n, n));
  const denominator = daxpy(n * n, -1, numerator, 1, even.data.slice(), 1);
  daxpy(n * n, 1, even.data, 1, numerator, 1);
  const swaps = new Int32Array(n);
  dgetrf('row-major', n, n, denominator, n, swaps);
  dgetrs('row-major', 'no-transpose', n, n, denominator, n, swaps, numerator, n);
  return { rows: n, columns: n, data: numerator };
}

/** exp(A/2^halvings). The size of A is judged by its powers, since its norm can overstate that by far. */
export function scaledExponential(given: Dense): { E: Dense; halvings: number } {
  // These halvings keep the sixth power in range.
  const first = Math.max(
    -exponentFor(dlange.ndarray('max', given.rows, given.rows, given.data, given.rows, 1, 0)) - 130,
    0,
  );
  const A = shifted(given, -first);
  const A2 = product(CALLER, A, A);
  const A4 = product(CALLER, A2, A2);
  const powers = [A2, A4, product(CALLER, A4, A2)];
  const [second, fourth, sixth] = powers.map(oneNorm);
  // This bounds the eighth root of the norm of the eighth power.
  const eighth = Math.min(fourth ** (1 / 4), second ** (1 / 8) * sixth ** (1 / 8));
  const low = Math.max(fourth ** (1 / 4), sixth ** (1 / 6));
  const middle = Math.max(sixth ** (1 / 6), eighth);
  for (const [degree, reach] of REACHES) {
    if ((degree <= 5 ? low : middle) <= reach && extraHalvings(A, degree) === 0) {
      return { E: approximant(A, powers, degree), halvings: first };
    }
  }
  const size = Math.min(middle, Math.max(eighth, fourth ** (1 / 10) * sixth ** (1 / 10)));
  let halvings = Math.max(Math.ceil(Math.log2(size / HIGHEST_REACH)), 0);
  halvings += extraHalvings(shifted(A, -halvings), HIGHEST);
  const scaled = powers.map((power, k) => shifted(power, -2 * (k + 1) * halvings));
  return { E: approximant(shifted(A, -halvings), scaled, HIGHEST), halvings: first + halvings };
}
