// The SVD, for the functions that are built on it.
import { block, type View } from '@strided/internal-algorithms';
import {
  copyOf,
  exponentForSums,
  fixSigns,
  gesdd,
  normOf,
  timesPowerOfTwo,
  zeroMatrix,
} from '@strided/internal-matrix';

/** A times 2^exponent, such that its singular values neither overflow nor lose digits to underflow. */
export function inSafeRange(A: View): { scaled: View; exponent: number } {
  const exponent = exponentForSums(normOf('max', A));
  return { scaled: timesPowerOfTwo(A, exponent), exponent };
}

export function singularValuesOf(caller: string, A: View): Float64Array {
  return gesdd(caller, 'no-vectors', copyOf(A));
}

export function svdOf(caller: string, A: View, isFull = false): { U: View; S: Float64Array; V: View } {
  const k = Math.min(A.rows, A.columns);
  const U = zeroMatrix(caller, A.rows, isFull ? A.rows : k);
  const V = zeroMatrix(caller, A.columns, isFull ? A.columns : k);
  const S = gesdd(caller, isFull ? 'full' : 'thin', copyOf(A), U, V);
  fixSigns(V, block(U, 0, 0, A.rows, k));
  return { U, S, V };
}

/** The number of singular values above this ratio of the largest. */
export function rankOf(S: Float64Array, tolerance: number): number {
  return S.filter((value) => value > tolerance * S[0]).length;
}
