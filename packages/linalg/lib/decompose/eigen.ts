import dgeev from '@strided/dgeev';
import { checkSurplus, type Dense, type MatrixSource } from '@strided/internal-input';
import { Complex128Array } from '../../../complex/lib/index.ts';
import { placeOfLargest } from '../shared/signs.ts';
import { symmetricPairs, type Eigenpairs } from '../shared/symmetric-vectors.ts';
import { checkConverged, checkRepresentable } from '../values/errors.ts';
import { readSquare } from '../values/read.ts';

interface Pair {
  re: number;
  im: number;
  vector: Complex128Array;
}

/** `re + sign*im*i`, turned in the complex plane to make its largest component real and positive. */
function complexVector(re: Float64Array, im?: Float64Array, sign = 1): Complex128Array {
  const sizes = im ? re.map((x, i) => Math.hypot(x, im[i])) : re;
  const first = placeOfLargest(sizes, 0, re.length, 1);
  const cos = re[first] / Math.abs(sizes[first]);
  const sin = im ? im[first] / sizes[first] : 0;
  const parts = new Float64Array(2 * re.length);
  // Adding 0 turns -0 into 0.
  re.forEach((x, i) => {
    const y = im?.[i] ?? 0;
    parts[2 * i] = cos * x + sin * y + 0;
    parts[2 * i + 1] = i === first ? 0 : sign * (cos * y - sin * x) + 0;
  });
  return new Complex128Array(parts.buffer);
}

function realPairs(A: Dense): Pair[] {
  const { values, vectors } = symmetricPairs('eigen', { rows: A.rows, columns: A.columns, data: A.data.slice() });
  return vectors.map((vector, k) => ({ re: values[k], im: 0, vector: complexVector(vector) }));
}

function generalPairs({ rows: n, data }: Dense): Pair[] {
  const parts = new Float64Array(2 * n);
  const columns = new Float64Array(n * n);
  const status = dgeev.ndarray('no-vectors', 'compute-vectors', n, data.slice(), n, 1, 0, parts, 2, 0, parts, 2, 1,
    null, 0, 0, 0, columns, 1, n, 0);
  checkConverged('eigen', status === 0);
  checkRepresentable('eigen', parts);
  const column = (j: number): Float64Array => columns.subarray(j * n, (j + 1) * n);
  return Array.from({ length: n }, (_, j) => {
    const im = parts[2 * j + 1];
    // A conjugate pair shares two columns.
    const first = im < 0 ? j - 1 : j;
    return {
      re: parts[2 * j],
      im,
      vector: complexVector(column(first), im === 0 ? undefined : column(first + 1), Math.sign(im)),
    };
  });
}

/**
 * Computes the eigenvalues of any square matrix by descending magnitude, and their vectors. Both may be complex.
 *
 * @param A - a square matrix
 *
 * @example
 * const [{ re, im }] = eigen([[0, -1], [1, 0]]).values;
 * console.log(re, im); // => 0 1
 */
export function eigen(A: MatrixSource): Eigenpairs<Complex128Array> {
  checkSurplus('eigen', arguments, 1);
  const square = readSquare('eigen', A);
  const { rows: n, data } = square;
  const isSymmetric = data.every((value, k) => value === data[(k % n) * n + Math.floor(k / n)]);
  const pairs = isSymmetric ? realPairs(square) : generalPairs(square);
  pairs.sort((a, b) => Math.hypot(b.re, b.im) - Math.hypot(a.re, a.im) || b.re - a.re);
  return {
    values: new Complex128Array(pairs.flatMap(({ re, im }) => [re, im])),
    vectors: pairs.map(({ vector }) => vector),
  };
}
