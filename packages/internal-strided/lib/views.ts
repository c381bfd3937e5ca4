import { isFloat64Array, isFloatingArray, isNumericArray, lengthOf, typeOf } from './arrays.ts';
import { MAX_ELEMENTS } from './extents.ts';
import type { Description } from './routine.ts';
import type { InputArray, Reals } from './types.ts';

// The hot path asks one question of each view: is it a sound, non-empty view of a Float64Array? Any other answer leads
// to the ordered checks, which say why not. V8 inlines by bytecode size, and with those checks in line a tiny call
// takes twice as long.
//
// A Float64Array gives undefined exactly where it has no element, also when it is detached, has shrunk or overrides
// `length`, so probing the corners of a view bounds it. A product that loses precision is beyond any array.

const { isInteger } = Number;

export function isFastVector(N: number, x: InputArray, stride: number, offset: number): x is Float64Array {
  return isFloat64Array(x) && isInteger(N) && isInteger(stride) && isInteger(offset) && N > 0 && N <= MAX_ELEMENTS
    && x[offset] !== undefined && x[offset + (N - 1) * stride] !== undefined;
}

/** Whether three arrays are all of the kind that a routine's kernels take. */
export function areOfKind({ kind }: Description, a: InputArray, b: InputArray, c: InputArray): boolean {
  return typeOf(a) === kind && typeOf(b) === kind && typeOf(c) === kind;
}

/**
 * Whether the view is non-empty and in bounds. The caller has checked that the array is of the kind T, since one more
 * layer of calls makes a tiny dlange a quarter slower.
 */
export function fitsMatrix<T extends Reals = Float64Array>(M: number, N: number, A: InputArray, s1: number, s2: number,
  offset: number): A is T {
  if (!(isInteger(M) && isInteger(N) && isInteger(s1) && isInteger(s2) && isInteger(offset))) return false;
  const bottom = offset + (M - 1) * s1;
  const across = (N - 1) * s2;
  return M > 0 && N > 0 && M * N <= MAX_ELEMENTS
    && A[offset] !== undefined && A[offset + across] !== undefined && A[bottom] !== undefined
    && A[bottom + across] !== undefined;
}

export function fitsVector(N: number, x: InputArray, stride: number, offset: number): x is Reals {
  return isInteger(N) && isInteger(stride) && isInteger(offset) && N > 0 && N <= MAX_ELEMENTS
    && x[offset] !== undefined && x[offset + (N - 1) * stride] !== undefined;
}

/** Whether the view is a sound, non-empty one of a Float32Array. */
export function isFastFloats(N: number, x: InputArray, stride: number, offset: number): x is Float32Array {
  return typeOf(x) === 'Float32Array' && fitsVector(N, x, stride, offset);
}

/** Whether the view is a sound, non-empty one of a Float32Array or a Float64Array. */
export function isFloatingVector(N: number, x: InputArray, stride: number, offset: number): x is Reals {
  return isFloatingArray(x) && fitsVector(N, x, stride, offset);
}

/** Whether the view is a sound, non-empty one of any numeric array. */
export function isSoundVector(N: number, x: InputArray, stride: number, offset: number): boolean {
  if (!(isNumericArray(x) && isInteger(N) && isInteger(stride) && isInteger(offset))) return false;
  const length = lengthOf(x);
  const last = offset + (N - 1) * stride;
  return N > 0 && N <= MAX_ELEMENTS && offset >= 0 && offset < length && last >= 0 && last < length;
}

/** Whether one dimension steps over the whole of the other, so that no two elements share a cell. */
export function isSpreadOut(M: number, N: number, s1: number, s2: number): boolean {
  return N === 1 ? s1 !== 0 : (s2 === 1 && s1 >= N) || (s1 === 1 && s2 >= M);
}
