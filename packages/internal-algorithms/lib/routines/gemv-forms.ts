// The two forms of dgemv and sgemv.
import {
  TRANSPOSE,
  areApart,
  areOfKind,
  checkLeading,
  checkNonZero,
  checkNumber,
  checkSize,
  fitsMatrix,
  fitsVector,
  isRowMajor,
  perform,
  startOf,
  transCode,
  type InputArray,
  type Native,
  type NumericArray,
  type Order,
  type Reals,
  type Trans,
} from '@strided/internal-strided';
import type { GemvKernel } from './gemv-kernel.ts';

export function gemvMain<T extends NumericArray>(native: Native<GemvKernel>, order: Order, trans: Trans, M: number,
  N: number, alpha: number, A: InputArray, LDA: number, x: InputArray, strideX: number, beta: number, y: T,
  strideY: number): T {
  const { name } = native;
  const rowMajor = isRowMajor(name, order);
  const turns = transCode(name, trans) === TRANSPOSE;
  checkLeading(name, 'LDA', rowMajor, M, N, LDA);
  return gemvNdarray(native, trans, M, N, alpha, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, x, strideX,
    startOf(turns ? M : N, strideX), beta, y, strideY, startOf(turns ? N : M, strideY));
}

export function gemvNdarray<T extends NumericArray>(native: Native<GemvKernel>, trans: Trans, M: number, N: number,
  alpha: number, A: InputArray, strideA1: number, strideA2: number, offsetA: number, x: InputArray, strideX: number,
  offsetX: number, beta: number, y: T, strideY: number, offsetY: number): T {
  const { name } = native;
  const operation = transCode(name, trans);
  checkSize(name, 'M', M);
  checkSize(name, 'N', N);
  checkNumber(name, 'alpha', alpha);
  checkNumber(name, 'beta', beta);
  checkNonZero(name, 'strideX', strideX);
  checkNonZero(name, 'strideY', strideY);
  if (native.kind === 'Float32Array') {
    alpha = Math.fround(alpha);
    beta = Math.fround(beta);
  }
  const turns = operation === TRANSPOSE;
  const products = M * N;
  // The general checks would take longer than a small product.
  const isSimple = areOfKind(native, A, x, y) && fitsMatrix<Reals>(M, N, A, strideA1, strideA2, offsetA)
    && fitsVector(turns ? M : N, x, strideX, offsetX) && fitsVector(turns ? N : M, y, strideY, offsetY)
    && areApart(y, offsetY, A, offsetA) && areApart(y, offsetY, x, offsetX);
  if (!isSimple) {
    perform(native, [operation, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY,
      offsetY], products);
  } else if (products >= native.from) {
    native.kernel(operation, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY,
      offsetY);
  } else {
    native.base(operation, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY, offsetY);
  }
  return y;
}
