import { lengthOf } from './arrays.ts';
import { refuse } from './errors.ts';
import type { InputArray } from './types.ts';

/** Zero strides can describe a view of any size in a small array; this bounds the time that a call takes. */
const MAX_ELEMENTS = 68719476736;

// The hot path probes the two ends of a view. A Float64Array gives undefined exactly where it has no element,
// also when it is detached, has shrunk or overrides `length`. `fast` says that the array is one.
// Products that lose precision are far beyond the length of any array, so they are refused all the same.

/** Checks that a vector with N > 0 lies within its array. */
export function checkVectorExtent(
  routine: string, name: string, fast: boolean, N: number, x: InputArray, stride: number, offset: number,
): void {
  if (!fast || N > MAX_ELEMENTS || x[offset] === undefined || x[offset + (N - 1) * stride] === undefined) {
    checkVectorLength(routine, name, N, lengthOf(x), stride, offset);
  }
}

/** Checks that a vector with N > 0 lies within `length` elements. */
export function checkVectorLength(routine: string, name: string, N: number, length: number, stride: number, offset: number): void {
  const span = (N - 1) * stride;
  const low = offset + Math.min(span, 0);
  const high = offset + Math.max(span, 0);
  if (low < 0 || high >= length) {
    const id = name.toUpperCase();
    refuseExtent(routine, name, length, `N = ${N}, stride${id} = ${stride} and offset${id} = ${offset}`, low, high);
  }
  checkCount(routine, 'N', N);
}

/** Checks that a matrix with M > 0 and N > 0 lies within its array. */
export function checkMatrixExtent(
  routine: string, fast: boolean, M: number, N: number, A: InputArray, strideA1: number, strideA2: number, offsetA: number,
): void {
  const down = (M - 1) * strideA1;
  const across = (N - 1) * strideA2;
  const low = offsetA + (down < 0 ? down : 0) + (across < 0 ? across : 0);
  const high = offsetA + (down > 0 ? down : 0) + (across > 0 ? across : 0);
  if (!fast || M * N > MAX_ELEMENTS || low < 0 || A[high] === undefined) {
    checkMatrixLength(routine, M, N, lengthOf(A), strideA1, strideA2, offsetA, low, high);
  }
}

function checkMatrixLength(
  routine: string, M: number, N: number, length: number, strideA1: number, strideA2: number, offsetA: number, low: number, high: number,
): void {
  if (low < 0 || high >= length) {
    const view = `${M} rows, ${N} columns, strideA1 = ${strideA1}, strideA2 = ${strideA2} and offsetA = ${offsetA}`;
    refuseExtent(routine, 'A', length, view, low, high);
  }
  checkCount(routine, 'the number of elements of A', M * N);
}

function checkCount(routine: string, name: string, count: number): void {
  if (count > MAX_ELEMENTS) refuse(routine, name, 'at most 2^36', count, RangeError);
}

function refuseExtent(routine: string, name: string, length: number, view: string, low: number, high: number): never {
  throw new RangeError(`${routine}: ${name} has ${length} elements, but ${view} reach index ${low < 0 ? low : high}`);
}
