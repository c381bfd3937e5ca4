import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { PRODUCT } from '../base/kernels/combine.ts';
import { ELEMENT_OPTIONS, combined, type ElementOptions } from './elementwise.ts';

/**
 * Multiplies a number by each element.
 *
 * @param a - a number
 * @param b - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(multiplyElements(2, [3, 4]).join(' ')); // => 6 8
 */
export function multiplyElements<T extends Input>(a: number, b: T, options?: Into): SameKind<T>;
/**
 * Multiplies element by element. The matrix product is `multiply`.
 *
 * @param a - a vector or a matrix
 * @param b - a number, another of a's shape, or with `per` a vector
 * @param options - `per` says that b has one number for each row or column of a, and `into` where to put the result
 *
 * @example
 * console.log(multiplyElements([1, 2], [3, 4]).join(' ')); // => 3 8
 */
export function multiplyElements<T extends Input>(a: T, b: Input | number,
  options?: ElementOptions | number): SameKind<T>;
export function multiplyElements<T extends Input>(a: T | number, b: Input | number): SameKind<T> {
  return combined<T>('multiplyElements', PRODUCT, a, b,
    optionsAfter<ElementOptions>('multiplyElements', arguments, 2, ELEMENT_OPTIONS));
}
