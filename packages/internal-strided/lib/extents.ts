import { checkElements, checkMatrix, checkVector, lengthOf } from './arrays.ts';
import { refuse } from './errors.ts';
import { checkInteger } from './scalars.ts';
import type { InputArray } from './types.ts';

/** 2^36. Zero strides can describe a view of any size in a small array; this bounds the time that a call takes. */
export const MAX_ELEMENTS = 68719476736;

/** Checks that a view lies within `length` elements. `down` and `across` lead from its offset to its far corners. */
function checkExtent(routine: string, name: string, length: number, view: () => string, count: number, offset: number, down: number, across: number): void {
  const low = offset + Math.min(down, 0) + Math.min(across, 0);
  const high = offset + Math.max(down, 0) + Math.max(across, 0);
  if (low < 0 || high >= length) throw new RangeError(`${routine}: ${name} has ${length} elements, but ${view()} reach index ${low < 0 ? low : high}`);
  if (count > MAX_ELEMENTS) refuse(routine, `the number of elements in the view of ${name}`, 'at most 2^36', count, RangeError);
}

/** Checks that a vector with N > 0 lies within its array. */
export function checkVectorExtent(
  routine: string, name: string, N: number, x: InputArray, stride: number, offset: number, length = lengthOf(x),
): void {
  const view = (): string => `N = ${N}, stride${name.toUpperCase()} = ${stride} and offset${name.toUpperCase()} = ${offset}`;
  checkExtent(routine, name, length, view, N, offset, (N - 1) * stride, 0);
}

/** Checks that a matrix with M > 0 and N > 0 lies within its array. */
export function checkMatrixExtent(routine: string, M: number, N: number, A: InputArray, s1: number, s2: number, offset: number): void {
  const view = (): string => `${M} rows, ${N} columns, strideA1 = ${s1}, strideA2 = ${s2} and offsetA = ${offset}`;
  checkExtent(routine, 'A', lengthOf(A), view, M * N, offset, (M - 1) * s1, (N - 1) * s2);
}

/** Refuses a bad matrix, and tells whether a good one has any elements. For a routine with no other view. */
export function checkSoleMatrix(routine: string, M: number, N: number, A: InputArray, s1: number, s2: number, offset: number): boolean {
  checkMatrix(routine, M, N, A, s1, s2, offset);
  if (M <= 0 || N <= 0) return false;
  checkMatrixExtent(routine, M, N, A, s1, s2, offset);
  return true;
}

/** The same for vectors of one length, all of which are read. */
export function checkVectors(routine: string, N: number, ...vectors: [name: string, array: InputArray, stride: number, offset: number][]): boolean {
  checkInteger(routine, 'N', N);
  for (const vector of vectors) checkVector(routine, ...vector);
  if (N <= 0) return false;
  for (const [name, ...view] of vectors) checkVectorExtent(routine, name, N, ...view);
  for (const [name, ...view] of vectors) checkElements(routine, name, N, ...view);
  return true;
}
