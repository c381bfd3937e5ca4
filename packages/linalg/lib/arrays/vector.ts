import { checkSurplus, uncleared } from '@strided/internal-input';
import { checkSize, refuse } from '@strided/internal-strided';
import { tabulated } from '../base/tabulated.ts';

/**
 * Makes a vector.
 *
 * @param length - its number of elements
 * @param value - a number, or a function of the index. Without it the vector is zero.
 *
 * @example
 * console.log(vector(3, 7).join(' '), vector(3, (i) => i * i).join(' ')); // => 7 7 7 0 1 4
 */
export function vector(length: number, value: number | ((index: number) => number) = 0): Float64Array {
  checkSurplus('vector', arguments, 2);
  checkSize('vector', 'length', length);
  if (typeof value === 'function') return tabulated('vector', length, 1, (i) => value(i)).data;
  if (typeof value !== 'number') refuse('vector', 'value', 'a number or a function', value);
  return uncleared('vector', length, 1).fill(value);
}
