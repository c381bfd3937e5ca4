import dlange from '@strided/dlange';
import { checkSurplus, type Source } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { timesPower } from '../shared/scaling.ts';
import { inSafeRange, singularValuesOf } from '../shared/singular.ts';
import { isFiniteThroughout } from '../values/errors.ts';
import { readEither } from '../values/read.ts';

export type NormKind = 'frobenius' | 'max' | 'one' | 'infinity' | 'two';

const KINDS = ['frobenius', 'max', 'one', 'infinity', 'two'];

/**
 * Measures the size of a vector or a matrix. A vector counts as one column.
 *
 * @param a - a vector or a matrix
 * @param kind - the root of the sum of squares, or the largest element, column sum, row sum or singular value
 *
 * @example
 * console.log(norm([3, -4]), norm([3, -4], 'one')); // => 5 7
 */
export function norm(a: Source, kind: NormKind = 'frobenius'): number {
  checkSurplus('norm', arguments, 2);
  const given = readEither('norm', 'a', a);
  if (!KINDS.includes(kind)) refuse('norm', 'kind', `one of '${KINDS.join("', '")}'`, kind);
  const { rows, columns, data } = given;
  // NaN and Infinity spread, and the two norm of one row or column is its Frobenius norm.
  if (kind === 'two' && Math.min(rows, columns) > 1 && isFiniteThroughout(data)) {
    const { scaled, exponent } = inSafeRange(given);
    return timesPower(singularValuesOf('norm', scaled)[0], -exponent);
  }
  return dlange.ndarray(kind === 'two' ? 'frobenius' : kind, rows, columns, data, columns, 1, 0);
}
