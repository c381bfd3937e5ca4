import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { product } from '../shared/arrays/products.ts';
import { shifted } from '../shared/arrays/scaling.ts';
import { inSafeRange, rankOf, svdOf, toleranceOf } from '../shared/decompositions/singular.ts';
import { transposed } from '../shared/arrays/transposed.ts';
import { checkRepresentable } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { readFinite } from '../values/read.ts';
import type { Tolerance } from '../values/types.ts';

/**
 * Computes Moore and Penrose's pseudoinverse.
 *
 * @param A - a matrix
 * @param options - the tolerance below which a singular value counts as zero
 *
 * @example
 * console.log(pseudoInverse([[3, 4]]).get(1, 0).toFixed(2)); // => 0.16
 */
export function pseudoInverse(A: MatrixInput, options: Tolerance = {}): Matrix {
  checkSurplus('pseudoInverse', arguments, 2);
  const given = readFinite('pseudoInverse', 'A', A);
  const tolerance = toleranceOf('pseudoInverse', given, options);
  const { scaled, exponent } = inSafeRange(given);
  const { U, S, V } = svdOf('pseudoInverse', scaled, false);
  const count = rankOf(S, tolerance);
  const divided = V.data.map((value, k) => (k % S.length < count ? value / S[k % S.length] : 0));
  const inverse = product('pseudoInverse', new Matrix(V.rows, V.columns, divided), transposed(U));
  const { rows, columns, data } = shifted(inverse, exponent);
  checkRepresentable('pseudoInverse', data);
  return new Matrix(rows, columns, data);
}
