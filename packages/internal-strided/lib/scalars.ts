import { refuse } from './errors.ts';

// A check on the hot path is one test and one call to a function that throws: V8 inlines by bytecode size.

export function checkInteger(routine: string, name: string, value: number): void {
  if (!Number.isInteger(value)) refuse(routine, name, 'an integer', value);
}

export function checkNumber(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'number') refuse(routine, name, 'a number', value);
}

/** Checks the sizes of a matrix in the main form, where `LDA` must hold one stored row or column. */
export function checkLeading(routine: string, rowMajor: boolean, M: number, N: number, LDA: number): void {
  if (!(Number.isInteger(M) && Number.isInteger(N) && Number.isInteger(LDA) && LDA >= (rowMajor ? N : M))) {
    refuseLeading(routine, rowMajor, M, N, LDA);
  }
}

function refuseLeading(routine: string, rowMajor: boolean, M: number, N: number, LDA: number): never {
  // N comes first: a square matrix passes it for both sizes.
  checkInteger(routine, 'N', N);
  checkInteger(routine, 'M', M);
  checkInteger(routine, 'LDA', LDA);
  refuse(routine, 'LDA', `at least ${rowMajor ? N : M}, the length of a ${rowMajor ? 'row' : 'column'}`, LDA, RangeError);
}
