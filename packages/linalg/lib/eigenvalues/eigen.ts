import { elementsOf, transposed, type View } from '@strided/internal-algorithms';
import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import {
  arrayOf,
  asColumn,
  columnOf,
  copyOf,
  readSquare,
  rowOfLargest,
  syevd,
  workMatrix,
  type Eigenpairs,
} from '@strided/internal-matrix';
import { Complex128Array } from '../../../complex/lib/index.ts';
import { generalValues, isSymmetric, sortedValues, type Eigenvalue } from './spectrum.ts';

interface Pair extends Eigenvalue {
  vector: Complex128Array;
}

/** `re + sign*im*i`, turned in the complex plane to make its largest component real and positive. */
function complexVector(re: Float64Array, im?: Float64Array, sign = 1): Complex128Array {
  const sizes = im ? re.map((x, i) => Math.hypot(x, im[i])) : re;
  const first = rowOfLargest(asColumn(sizes), 0);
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

function realPairs(A: View): Pair[] {
  const V = transposed(copyOf(A));
  const values = syevd('eigen', 'compute-vectors', V);
  return Array.from(values, (re, j) => ({ re, im: 0, vector: complexVector(arrayOf(columnOf(V, j))) }));
}

function generalPairs(A: View): Pair[] {
  const V = transposed(workMatrix(A.rows, A.rows));
  const column = (j: number): Float64Array => elementsOf(columnOf(V, j));
  return generalValues('eigen', A, V).map(({ re, im }, j) => {
    // A conjugate pair shares two columns.
    const first = im < 0 ? j - 1 : j;
    return { re, im, vector: complexVector(column(first), im === 0 ? undefined : column(first + 1), Math.sign(im)) };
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
export function eigen(A: MatrixInput): Eigenpairs<Complex128Array> {
  checkSurplus('eigen', arguments, 1);
  const square = readSquare('eigen', 'A', A);
  const pairs = isSymmetric(square) ? realPairs(square) : generalPairs(square);
  return { values: sortedValues(pairs), vectors: pairs.map(({ vector }) => vector) };
}
