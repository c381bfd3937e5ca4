import { refuse } from './errors.ts';
import { checkInteger, checkNumber } from './scalars.ts';
import type { InputArray } from './types.ts';

/** A getter that all typed arrays share, as a function. It works across realms, and no object can override it. */
function intrinsic<T>(key: PropertyKey): (array: unknown) => T {
  const getter = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)?.get;
  return Function.prototype.call.bind(getter as () => T) as (array: unknown) => T;
}

const typeOf = intrinsic<string | undefined>(Symbol.toStringTag);
const typedLength = intrinsic<number>('length');

export function isFloat64Array(array: unknown): array is Float64Array {
  return typeOf(array) === 'Float64Array';
}

/** The number of elements that an array really has, whatever its `length` property says. */
export function lengthOf(array: InputArray): number {
  return Array.isArray(array) ? array.length : typedLength(array);
}

function checkNumeric(routine: string, name: string, array: unknown): void {
  if (!Array.isArray(array) && (typeOf(array) ?? 'Big').startsWith('Big')) refuse(routine, name, 'a numeric array', array);
}

/** Checks the types of a vector's three arguments. */
export function checkVector(routine: string, name: string, x: InputArray, stride: number, offset: number): void {
  checkNumeric(routine, name, x);
  checkInteger(routine, `stride${name.toUpperCase()}`, stride);
  checkInteger(routine, `offset${name.toUpperCase()}`, offset);
}

/** Checks the types of a matrix's six arguments. */
export function checkMatrix(routine: string, M: number, N: number, A: InputArray, s1: number, s2: number, offset: number): void {
  // N comes first: a square matrix passes it for both sizes.
  checkInteger(routine, 'N', N);
  checkInteger(routine, 'M', M);
  checkNumeric(routine, 'A', A);
  checkInteger(routine, 'strideA1', s1);
  checkInteger(routine, 'strideA2', s2);
  checkInteger(routine, 'offsetA', offset);
}

/** A plain array may hold anything, so the elements that a routine reads are checked one by one. */
export function checkElements(routine: string, name: string, N: number, x: InputArray, stride: number, offset: number): void {
  if (!Array.isArray(x)) return;
  for (let i = 0, at = offset; i < N; i++, at += stride) {
    if (typeof x[at] !== 'number') checkNumber(routine, `${name}[${at}]`, x[at]);
  }
}

/** A frozen array would stop a call at its first write, after another array may have been written. */
export function checkWritable(routine: string, name: string, x: InputArray): void {
  if (Array.isArray(x) && Object.isFrozen(x)) throw new TypeError(`${routine}: ${name} must be writable, but is frozen`);
}
