import { checkSurplus, isFull, type MatrixInput } from '@strided/internal-input';
import { qrOf, type Qr } from '../shared/decompositions/orthogonal.ts';
import { largestOfLines, rescaled, safeExponent } from '../shared/arrays/scaling.ts';
import { checkRepresentable, isFiniteThroughout } from '../values/errors.ts';
import { readFinite } from '../values/read.ts';

/**
 * Factors a matrix as `Q*R`.
 *
 * @param A - a matrix
 * @param options - with `full`, Q is square
 *
 * @example
 * console.log(qr([[3], [4]]).R.get(0, 0)); // => -5
 */
export function qr(A: MatrixInput, options: { full?: boolean } = {}): Qr {
  checkSurplus('qr', arguments, 2);
  const given = readFinite('qr', 'A', A);
  const full = isFull('qr', options);
  const { Q, R } = qrOf('qr', given, full);
  if (isFiniteThroughout(R.data)) return { Q, R };

  // A sum can overflow though R does not. Scaling a column of A scales that of R alike, and leaves Q as it is.
  const exponents = largestOfLines(given).ofColumns.map(safeExponent);
  const scaled = qrOf('qr', rescaled(given, undefined, exponents), full);
  R.data.set(rescaled(scaled.R, undefined, exponents.map((exponent) => -exponent)).data);
  checkRepresentable('qr', R.data);
  return { Q: scaled.Q, R };
}
