import {
  FROBENIUS_NORM, INFINITY_NORM, MAX_NORM, ONE_NORM, checkElements, checkSoleMatrix, isFastMatrix, lowEnd, normCode, runsDown,
  type InputArray, type Norm,
} from '@strided/internal-strided';
import { frobenius, largest } from './base.ts';
import { native } from './native.ts';
import { largestColumnSum } from './sums.ts';

/**
 * Computes a norm of a matrix whose element `(i, j)` is at `offsetA + i*strideA1 + j*strideA2`.
 *
 * @param norm - the largest absolute value (`'max'`), column sum (`'one'`) or row sum (`'infinity'`), or `'frobenius'`
 * @param M - number of rows
 * @param N - number of columns
 * @param A - the matrix
 * @param strideA1 - step from one row to the next
 * @param strideA2 - step from one column to the next
 * @param offsetA - index of element `(0, 0)`
 * @param work - never touched; accepted for compatibility with LAPACK
 * @param strideWork - ignored
 * @param offsetWork - ignored
 * @returns the norm, or 0 for an empty matrix
 * @throws TypeError if `norm` is unknown, a size, stride or offset is not an integer, or `A` is not numeric
 * @throws RangeError if the matrix leaves its array
 */
export function ndarray(
  norm: Norm, M: number, N: number, A: InputArray, strideA1: number, strideA2: number, offsetA: number,
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they belong to the signature
  work?: InputArray | null, strideWork?: number, offsetWork?: number,
): number {
  const code = normCode('dlange', norm);
  if (isFastMatrix(M, N, A, strideA1, strideA2, offsetA)) {
    // The Frobenius norm's TypeScript loop is the fastest, so C pays later.
    if (M * N >= (code === FROBENIUS_NORM ? 1.5 : 1) * native.from) return native.kernel(code, M, N, A, strideA1, strideA2, offsetA);
  } else if (!check(M, N, A, strideA1, strideA2, offsetA)) {
    return 0;
  }

  // No norm depends on the order of rows or columns, so both run forward.
  const start = offsetA + lowEnd(M, strideA1) + lowEnd(N, strideA2);
  const s1 = Math.abs(strideA1), s2 = Math.abs(strideA2);
  if (code === ONE_NORM) return largestColumnSum(M, N, A, s1, s2, start);
  if (code === INFINITY_NORM) return largestColumnSum(N, M, A, s2, s1, start);

  // The other two walk in memory order, where a matrix without gaps is one line.
  const down = runsDown(M, N, s1, s2);
  const length = down ? M : N, count = down ? N : M, step = down ? s1 : s2, gap = down ? s2 : s1;
  const merged = gap === length * step;
  const n = merged ? M * N : length, lines = merged ? 1 : count;
  return code === MAX_NORM ? largest(n, lines, A, step, gap, start) : frobenius(n, lines, A, step, gap, start);
}

/** Refuses a bad call, and tells whether a good one has work to do. */
function check(M: number, N: number, A: InputArray, s1: number, s2: number, ia: number): boolean {
  if (!checkSoleMatrix('dlange', M, N, A, s1, s2, ia)) return false;
  if (Array.isArray(A)) for (let i = 0; i < M; i++) checkElements('dlange', 'A', N, A, s2, ia + i * s1);
  return true;
}
