import { refuse } from './errors.ts';

export function checkInteger(routine: string, name: string, value: number): void {
  if (!Number.isInteger(value)) refuse(routine, name, 'an integer', value);
}

export function checkNumber(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'number') refuse(routine, name, 'a number', value);
}

/** A size that may not be negative. */
export function checkSize(routine: string, name: string, value: number): void {
  if (!(Number.isInteger(value) && value >= 0)) refuseSize(routine, name, value);
}

function refuseSize(routine: string, name: string, value: number): never {
  checkInteger(routine, name, value);
  refuse(routine, name, 'at least 0', value, RangeError);
}

export function checkNonZero(routine: string, name: string, stride: number): void {
  if (stride === 0) refuse(routine, name, 'non-zero', stride, RangeError);
}

/** Checks that a leading dimension holds one stored row or column of an M by N matrix. */
export function checkLeading(routine: string, name: string, rowMajor: boolean, M: number, N: number, LD: number): void {
  const length = rowMajor ? N : M;
  if (!(Number.isInteger(LD) && typeof length === 'number' && LD >= length)) {
    checkShortLeading(routine, name, rowMajor, M, N, LD);
  }
}

function checkShortLeading(routine: string, name: string, rowMajor: boolean, M: number, N: number, LD: number): void {
  checkInteger(routine, name, LD);
  // The .ndarray form refuses such a size, under its own name.
  if (!Number.isInteger(M) || !Number.isInteger(N)) return;
  if (M <= 0 || N <= 0) return checkSize(routine, name, LD);
  refuse(routine, name, `at least ${rowMajor ? N : M}, the length of a ${rowMajor ? 'row' : 'column'}`, LD, RangeError);
}
