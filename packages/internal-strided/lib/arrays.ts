import type { Elements, InputArray, NumericArray, Reals } from './types.ts';

/** A getter that all typed arrays share, as a function. It works across realms, and no object can override it. */
function intrinsic<T>(key: PropertyKey): (array: unknown) => T {
  const getter = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)?.get;
  return Function.prototype.call.bind(getter as () => T) as (array: unknown) => T;
}

/** The name of a typed array's type; undefined for anything else. */
export const typeOf = intrinsic<string | undefined>(Symbol.toStringTag);
const typedLength = intrinsic<number>('length');

// A subclass may redefine any method or property, and `subarray` runs its constructor. So no code here asks a user's
// array for anything but an element. It uses the functions of this file.

export const bufferOf = /* @__PURE__ */ intrinsic<ArrayBufferLike>('buffer');
export const byteOffsetOf = /* @__PURE__ */ intrinsic<number>('byteOffset');

/** The type of array in which a kernel takes an operand. */
export type ElementKind = 'Float64Array' | 'Float32Array' | 'Int32Array';

interface ElementsConstructor {
  new(length: number): Elements;
  new(buffer: ArrayBufferLike, byteOffset?: number, length?: number): Elements;
  readonly BYTES_PER_ELEMENT: number;
}

export function constructorOf(kind: string | undefined): ElementsConstructor {
  if (kind === 'Float64Array') return Float64Array;
  return kind === 'Float32Array' ? Float32Array : Int32Array;
}

/** The bytes in an element of an array that a kernel can take. */
export function widthOf(array: unknown): number {
  return isFloat64Array(array) ? 8 : 4;
}

/** Copies n adjacent elements between two arrays that a kernel can take. */
export function copyRun(n: number, source: NumericArray, from: number, target: NumericArray, to: number): void {
  const Source = constructorOf(typeOf(source));
  const run = new Source(bufferOf(source), byteOffsetOf(source) + from * widthOf(source), n);
  Float64Array.prototype.set.call(target, run, to);
}

/** Sets n adjacent elements. */
export function fillRun(n: number, value: number, array: Float64Array, first: number): void {
  Float64Array.prototype.fill.call(array, value, first, first + n);
}

export function isFloat64Array(array: unknown): array is Float64Array {
  return typeOf(array) === 'Float64Array';
}

export function isFloatingArray(array: unknown): array is Reals {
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
