// The two forms of dgemm and sgemm.
import {
  TRANSPOSE,
  areApart,
  areOfKind,
  checkLeading,
  checkNumber,
  checkSize,
  fitsMatrix,
  isRowMajor,
  isSpreadOut,
  perform,
  transCode,
  type InputArray,
  type Native,
  type NumericArray,
  type Order,
  type Reals,
  type Trans,
} from '@strided/internal-strided';
import type { GemmKernel } from './gemm-kernel.ts';

/** From this many multiply-adds on, the general checks cost nothing that can be seen, and they also bound the work. */
const SMALL = 1e6;

export function gemmMain<T extends NumericArray>(native: Native<GemmKernel>, order: Order, transA: Trans, transB: Trans,
  M: number, N: number, K: number, alpha: number, A: InputArray, LDA: number, B: InputArray, LDB: number, beta: number,
  C: T, LDC: number): T {
  const { name } = native;
  const rowMajor = isRowMajor(name, order);
  const turnsA = transCode(name, transA, 'transA') === TRANSPOSE;
  const turnsB = transCode(name, transB, 'transB') === TRANSPOSE;
  checkLeading(name, 'LDA', rowMajor, turnsA ? K : M, turnsA ? M : K, LDA);
  checkLeading(name, 'LDB', rowMajor, turnsB ? N : K, turnsB ? K : N, LDB);
  checkLeading(name, 'LDC', rowMajor, M, N, LDC);
  return gemmNdarray(native, transA, transB, M, N, K, alpha, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, B,
    rowMajor ? LDB : 1, rowMajor ? 1 : LDB, 0, beta, C, rowMajor ? LDC : 1, rowMajor ? 1 : LDC, 0);
}

export function gemmNdarray<T extends NumericArray>(native: Native<GemmKernel>, transA: Trans, transB: Trans, M: number,
  N: number, K: number, alpha: number, A: InputArray, strideA1: number, strideA2: number, offsetA: number,
  B: InputArray, strideB1: number, strideB2: number, offsetB: number, beta: number, C: T, strideC1: number,
  strideC2: number, offsetC: number): T {
  const { name } = native;
  const operationA = transCode(name, transA, 'transA');
  const operationB = transCode(name, transB, 'transB');
  checkSize(name, 'M', M);
  checkSize(name, 'N', N);
  checkSize(name, 'K', K);
  checkNumber(name, 'alpha', alpha);
  checkNumber(name, 'beta', beta);
  if (native.kind === 'Float32Array') {
    alpha = Math.fround(alpha);
    beta = Math.fround(beta);
  }
  const turnsA = operationA === TRANSPOSE;
  const turnsB = operationB === TRANSPOSE;
  const products = M * N * K;
  // The general checks would take longer than a small product.
  const isSimple = products < SMALL && areOfKind(native, A, B, C)
    && fitsMatrix<Reals>(turnsA ? K : M, turnsA ? M : K, A, strideA1, strideA2, offsetA)
    && fitsMatrix<Reals>(turnsB ? N : K, turnsB ? K : N, B, strideB1, strideB2, offsetB)
    && fitsMatrix<Reals>(M, N, C, strideC1, strideC2, offsetC) && isSpreadOut(M, N, strideC1, strideC2)
    && areApart(C, offsetC, A, offsetA) && areApart(C, offsetC, B, offsetB);
  if (!isSimple) {
    perform(native, [operationA, operationB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2,
      offsetB, beta, C, strideC1, strideC2, offsetC], products);
  } else if (products >= native.from) {
    native.kernel(operationA, operationB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2,
      offsetB, beta, C, strideC1, strideC2, offsetC);
  } else {
    native.base(operationA, operationB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB,
      beta, C, strideC1, strideC2, offsetC);
  }
  return C;
}
