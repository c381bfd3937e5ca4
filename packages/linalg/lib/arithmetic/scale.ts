import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { checkNumber } from '@strided/internal-strided';
import { PRODUCT } from '../base/kernels/combine.ts';
import { combined } from './elementwise.ts';

/**
 * Multiplies every element by a number.
 *
 * @param a - a vector or a matrix
 * @param factor - the number
 * @param options - `into` says where to put the result
 *
 * @example
 * console.log(scale([1, 2], 3).join(' ')); // => 3 6
 */
export function scale<T extends Input>(a: T, factor: number, options?: Into | number): SameKind<T>;
export function scale<T extends Input>(a: T, factor: number): SameKind<T> {
  const options = optionsAfter<Into>('scale', arguments, 2, ['into']);
  checkNumber('scale', 'factor', factor);
  return combined<T>('scale', PRODUCT, a, factor, options);
}
