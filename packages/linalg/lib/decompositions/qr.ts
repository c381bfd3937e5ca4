import { flag, optionsAfter, type MatrixInput } from '@strided/internal-input';
import {
  applyScaling,
  exponentForSums,
  isFiniteView,
  largestOfColumns,
  negated,
  readFinite,
  representable,
  scaledCopy,
  toMatrix,
  type Matrix,
} from '@strided/internal-matrix';
import { qrOf } from '../base/qr.ts';

/** `A = Q*R`, where Q has orthonormal columns and R is upper triangular. */
export interface Qr {
  Q: Matrix;
  R: Matrix;
}

/**
 * Factors a matrix as `Q*R`.
 *
 * @param A - a matrix
 * @param options - with `full`, Q is square
 *
 * @example
 * console.log(qr([[3], [4]]).R.get(0, 0)); // => -5
 */
export function qr(A: MatrixInput, options?: { full?: boolean } | number): Qr;
export function qr(A: MatrixInput): Qr {
  const isFull = flag('qr', 'full', optionsAfter<{ full: boolean }>('qr', arguments, 1, ['full']).full);
  const given = readFinite('qr', 'A', A);
  const { Q, R } = qrOf('qr', given, isFull);
  if (isFiniteView(R)) return { Q: toMatrix(Q), R: toMatrix(R) };

  // A sum can overflow though R does not. Scaling a column of A scales that of R alike, and leaves Q as it is.
  const columns = largestOfColumns(given).map(exponentForSums);
  const scaled = qrOf('qr', scaledCopy(given, { columns }), isFull);
  const unscaled = applyScaling(scaled.R, { columns: negated(columns) });
  return { Q: toMatrix(scaled.Q), R: toMatrix(representable('qr', unscaled)) };
}
