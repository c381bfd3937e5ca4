import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { QUOTIENT } from '../base/kernels/combine.ts';
import { ELEMENT_OPTIONS, combined, type ElementOptions } from './elementwise.ts';

/**
 * Divides a number by each element.
 *
 * @param a - a number
 * @param b - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(divideElements(1, [2, 4]).join(' ')); // => 0.5 0.25
 */
export function divideElements<T extends Input>(a: number, b: T, options?: Into): SameKind<T>;
/**
 * Divides element by element.
 *
 * @param a - a vector or a matrix
 * @param b - a number, another of a's shape, or with `per` a vector
 * @param options - `per` says that b has one number for each row or column of a, and `into` where to put the result
 *
 * @example
 * console.log(divideElements([[2, 4], [3, 9]], [2, 3], { per: 'row' }).data.join(' ')); // => 1 2 1 3
 */
export function divideElements<T extends Input>(a: T, b: Input | number,
  options?: ElementOptions | number): SameKind<T>;
export function divideElements<T extends Input>(a: T | number, b: Input | number): SameKind<T> {
  return combined<T>('divideElements', QUOTIENT, a, b,
    optionsAfter<ElementOptions>('divideElements', arguments, 2, ELEMENT_OPTIONS));
}
