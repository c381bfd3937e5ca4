import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { SUM } from '../base/kernels/combine.ts';
import { ELEMENT_OPTIONS, combined, type ElementOptions } from './elementwise.ts';

/**
 * Adds each element to a number.
 *
 * @param a - a number
 * @param b - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(add(1, [3, 4]).join(' ')); // => 4 5
 */
export function add<T extends Input>(a: number, b: T, options?: Into): SameKind<T>;
/**
 * Adds element by element.
 *
 * @param a - a vector or a matrix
 * @param b - a number, another of a's shape, or with `per` a vector
 * @param options - `per` says that b has one number for each row or column of a, and `into` where to put the result
 *
 * @example
 * console.log(add([1, 2], [3, 4]).join(' ')); // => 4 6
 */
export function add<T extends Input>(a: T, b: Input | number, options?: ElementOptions | number): SameKind<T>;
export function add<T extends Input>(a: T | number, b: Input | number): SameKind<T> {
  return combined<T>('add', SUM, a, b, optionsAfter<ElementOptions>('add', arguments, 2, ELEMENT_OPTIONS));
}
