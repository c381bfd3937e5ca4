import type { InputArray } from './types.ts';

/** A getter that all typed arrays share, as a function. It works across realms, and no object can override it. */
function intrinsic<T>(key: PropertyKey): (array: unknown) => T {
  const getter = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)?.get;
  return Function.prototype.call.bind(getter as () => T) as (array: unknown) => T;
}

/** The name of a typed array's type; undefined for anything else. */
export const typeOf = intrinsic<string | undefined>(Symbol.toStringTag);
const typedLength = intrinsic<number>('length');

export function isFloat64Array(array: unknown): array is Float64Array {
  return typeOf(array) === 'Float64Array';
}

/** The two types that the C kernels of the distances read. */
export function isFloatingArray(array: unknown): array is Float64Array {
  const type = typeOf(array);
  return type === 'Float32Array' || type === 'Float64Array';
}

export function isNumericArray(array: unknown): array is InputArray {
  return Array.isArray(array) || !(typeOf(array) ?? 'Big').startsWith('Big');
}

/** The number of elements that an array really has, whatever its `length` property says. */
export function lengthOf(array: InputArray): number {
  return Array.isArray(array) ? array.length : typedLength(array);
}
