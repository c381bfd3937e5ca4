import { timesPower, type View } from '@strided/internal-algorithms';
import { isKeyOf, optionsAfter, type Input, type MatrixInput } from '@strided/internal-input';
import { isFiniteView, normOf, readEither, type PerOption } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { scaledSummary, scalesOf } from '../base/centres.ts';
import { largestIn, type Lines } from '../base/summary.ts';
import { inSafeRange, singularValuesOf } from '../base/svd.ts';
import { linesOf } from './reductions.ts';

export type NormKind = 'frobenius' | 'max' | 'one' | 'infinity' | 'two';

const KINDS = ['frobenius', 'max', 'one', 'infinity', 'two'];

function normOfWhole(A: View, kind: NormKind): number {
  if (kind !== 'two') return normOf(kind, A);
  // NaN and Infinity spread, and the two norm of one row or column is its Frobenius norm.
  if (Math.min(A.rows, A.columns) <= 1 || !isFiniteView(A)) return normOf('frobenius', A);
  const { scaled, exponent } = inSafeRange(A);
  return timesPower(singularValuesOf('norm', scaled)[0], -exponent);
}

/** For a vector, the two norm is the Frobenius norm, and the infinity norm is the max norm. */
function normsOfLines(lines: Lines, kind: NormKind): Float64Array {
  const scales = scalesOf(lines);
  if (kind === 'one') return scales.summary.absoluteSums.slice();
  if (kind === 'max' || kind === 'infinity') return largestIn(scales.summary);
  return scaledSummary(lines, scales).squares.map((square, j) => timesPower(Math.sqrt(square), -scales.exponents[j]));
}

/**
 * Measures the length of each row, or of each column.
 *
 * @param A - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(norm([[3, -4], [0, 1]], { per: 'row' }).join(' ')); // => 5 1
 */
export function norm(A: MatrixInput, options: PerOption): Float64Array;
/**
 * Measures each row, or each column, as a vector.
 *
 * @param A - a matrix
 * @param kind - which norm of a vector
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(norm([[3, -4], [0, 1]], 'one', { per: 'row' }).join(' ')); // => 7 1
 */
export function norm(A: MatrixInput, kind: NormKind | undefined, options: PerOption): Float64Array;
/**
 * Measures the size of a vector or a matrix. A vector counts as one column.
 *
 * @param a - a vector or a matrix
 * @param kind - the root of the sum of squares, or the largest element, column sum, row sum or singular value
 *
 * @example
 * console.log(norm([3, -4]), norm([3, -4], 'one')); // => 5 7
 */
export function norm(a: Input, kind?: NormKind): number;
export function norm(a: Input, second?: NormKind | PerOption): number | Float64Array {
  const hasKind = typeof second !== 'object' && !isKeyOf(second, arguments[2]);
  const kind = hasKind ? second ?? 'frobenius' : 'frobenius';
  const { per } = optionsAfter<PerOption>('norm', arguments, hasKind ? 2 : 1, ['per']);
  if (!KINDS.includes(kind)) refuse('norm', 'kind', `one of '${KINDS.join("', '")}'`, kind);
  if (per === undefined) return normOfWhole(readEither('norm', 'a', a), kind);
  return normsOfLines(linesOf('norm', a, per, 0), kind);
}
