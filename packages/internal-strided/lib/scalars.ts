import { refuse } from './errors.ts';

export function checkInteger(routine: string, name: string, value: number): void {
  if (!Number.isInteger(value)) refuse(routine, name, 'an integer', value);
}

export function checkNumber(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'number') refuse(routine, name, 'a number', value);
}

/** Checks that the main form's `LDA` holds one stored row or column. */
export function checkLeading(routine: string, rowMajor: boolean, M: number, N: number, LDA: number): void {
  const length = rowMajor ? N : M;
  if (!(Number.isInteger(LDA) && typeof length === 'number' && LDA >= length)) refuseLeading(routine, rowMajor, M, N, LDA);
}

function refuseLeading(routine: string, rowMajor: boolean, M: number, N: number, LDA: number): never {
  // N comes first: a square matrix passes it for both sizes.
  checkInteger(routine, 'N', N);
  checkInteger(routine, 'M', M);
  checkInteger(routine, 'LDA', LDA);
  refuse(routine, 'LDA', `at least ${rowMajor ? N : M}, the length of a ${rowMajor ? 'row' : 'column'}`, LDA, RangeError);
}
