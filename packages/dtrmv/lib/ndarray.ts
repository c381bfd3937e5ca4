import {
  TRANSPOSE, UNIT, UPPER, checkElements, checkMatrix, checkMatrixExtent, checkVector, checkVectorExtent, checkWritable,
  diagCode, isFastMatrix, isFastVector, refuse, transCode, uploCode, type Diag, type InputArray, type NumericArray, type Trans, type Uplo,
} from '@strided/internal-strided';
import { byColumns, byRows } from './base.ts';
import { native } from './native.ts';

/**
 * Multiplies a vector in place by a triangular matrix whose element `(i, j)` is at `offsetA + i*strideA1 + j*strideA2`.
 *
 * @param uplo - the triangle of `A` to use; the other may hold anything
 * @param trans - whether to transpose `A`
 * @param diag - `'unit'` takes the diagonal to be ones, whatever it holds
 * @param N - number of rows and columns of `A`
 * @param A - the matrix
 * @param strideA1 - step from one row to the next
 * @param strideA2 - step from one column to the next
 * @param offsetA - index of element `(0, 0)`
 * @param x - the vector, overwritten with the product
 * @param strideX - step between elements of `x`, not 0
 * @param offsetX - index of the first element of `x`
 * @returns `x`
 * @throws TypeError if an option is unknown, a size, stride or offset is not an integer, or an array is not numeric
 * @throws RangeError if `N < 0`, `strideX = 0`, or a view leaves its array
 */
export function ndarray<T extends NumericArray>(
  uplo: Uplo, trans: Trans, diag: Diag, N: number,
  A: InputArray, strideA1: number, strideA2: number, offsetA: number, x: T, strideX: number, offsetX: number,
): T {
  const triangle = uploCode('dtrmv', uplo);
  const operation = transCode('dtrmv', trans);
  const diagonal = diagCode('dtrmv', diag);
  const fast = isFastMatrix(N, N, A, strideA1, strideA2, offsetA) && isFastVector(N, x, strideX, offsetX) && strideX !== 0;
  if (!fast && !check(N, A, strideA1, strideA2, offsetA, x, strideX, offsetX)) return x;
  if (fast && N * N >= native.from) {
    native.kernel(triangle, operation, diagonal, N, A, strideA1, strideA2, offsetA, x, strideX, offsetX);
    return x;
  }

  // A transpose is a swap of strides and a flip of the triangle, and a lower triangle read backwards is an upper one.
  const transposed = operation === TRANSPOSE;
  let s1 = transposed ? strideA2 : strideA1;
  let s2 = transposed ? strideA1 : strideA2;
  if ((triangle === UPPER) === transposed && N > 1) {
    offsetA += (N - 1) * s1 + (N - 1) * s2;
    offsetX += (N - 1) * strideX;
    s1 = 0 - s1;
    s2 = 0 - s2;
    strideX = -strideX;
  }
  const unit = diagonal === UNIT;
  if (!fast) checkContents(unit, N, A, s1, s2, offsetA, x, strideX, offsetX);
  // The column form keeps partial sums in x, which a narrower type would round.
  if (fast && Math.abs(s1) < Math.abs(s2)) byColumns(unit, N, A, s1, s2, offsetA, x, strideX, offsetX);
  else byRows(unit, N, A, s1, s2, offsetA, x, strideX, offsetX);
  return x;
}

/** Refuses a bad call, and tells whether a good one has work to do. */
function check(N: number, A: InputArray, s1: number, s2: number, ia: number, x: NumericArray, sx: number, ix: number): boolean {
  checkMatrix('dtrmv', N, N, A, s1, s2, ia);
  checkVector('dtrmv', 'x', x, sx, ix);
  if (N < 0) refuse('dtrmv', 'N', 'at least 0', N, RangeError);
  if (sx === 0) refuse('dtrmv', 'strideX', 'non-zero', sx, RangeError);
  if (N === 0) return false;
  checkMatrixExtent('dtrmv', N, N, A, s1, s2, ia);
  checkVectorExtent('dtrmv', 'x', N, x, sx, ix);
  return true;
}

/** Checks what plain arrays hold, within the upper triangle alone. */
function checkContents(
  unit: boolean, N: number, A: InputArray, s1: number, s2: number, ia: number, x: NumericArray, sx: number, ix: number,
): void {
  for (let i = 0, j = unit ? 1 : 0; j < N; i++, j++) checkElements('dtrmv', 'A', N - j, A, s2, ia + i * s1 + j * s2);
  checkElements('dtrmv', 'x', N, x, sx, ix);
  checkWritable('dtrmv', 'x', x);
}
