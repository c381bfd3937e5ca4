import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { DIFFERENCE } from '../base/kernels/combine.ts';
import { ELEMENT_OPTIONS, combined, type ElementOptions } from './elementwise.ts';

/**
 * Subtracts each element from a number.
 *
 * @param a - a number
 * @param b - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(subtract(1, [0.25, 1]).join(' ')); // => 0.75 0
 */
export function subtract<T extends Input>(a: number, b: T, options?: Into): SameKind<T>;
/**
 * Subtracts element by element.
 *
 * @param a - a vector or a matrix
 * @param b - a number, another of a's shape, or with `per` a vector
 * @param options - `per` says that b has one number for each row or column of a, and `into` where to put the result
 *
 * @example
 * console.log(subtract([[1, 2], [3, 4]], [1, 2], { per: 'column' }).data.join(' ')); // => 0 0 2 2
 */
export function subtract<T extends Input>(a: T, b: Input | number, options?: ElementOptions | number): SameKind<T>;
export function subtract<T extends Input>(a: T | number, b: Input | number): SameKind<T> {
  return combined<T>('subtract', DIFFERENCE, a, b,
    optionsAfter<ElementOptions>('subtract', arguments, 2, ELEMENT_OPTIONS));
}
