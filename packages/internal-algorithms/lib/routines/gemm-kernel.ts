// The TypeScript kernel of dgemm and sgemm, and their operands. Each has its own copy, which sees one type.
import {
  READ,
  TRANSPOSE,
  UPDATE,
  WRITE,
  matrix,
  ofKind,
  type Description,
  type ElementKind,
  type Reals,
} from '@strided/internal-strided';
import { reserve } from '../basics/scratch.ts';
import { view } from '../basics/view.ts';
import { multiply } from '../multiply/multiply.ts';

/** Below this many multiply-adds, packing costs more than it saves. */
const PACKED_FROM = 400;

/** The plain loop. It takes no views, since making them would double a tiny call. */
function multiplyPlainly(M: number, N: number, K: number, alpha: number, A: Reals, aDown: number, aAcross: number,
  a: number, B: Reals, bDown: number, bAcross: number, b: number, beta: number, C: Reals, cDown: number,
  cAcross: number, c: number): void {
  for (let i = 0; i < M; i++, a += aDown, c += cDown) {
    for (let j = 0, top = b, r = c; j < N; j++, top += bAcross, r += cAcross) {
      let sum = 0;
      for (let k = 0, p = a, q = top; k < K; k++, p += aAcross, q += bDown) sum += A[p] * B[q];
      C[r] = beta === 0 ? alpha * sum : alpha * sum + beta * C[r];
    }
  }
}

export type GemmKernel = (transA: number, transB: number, M: number, N: number, K: number, alpha: number, A: Reals,
  strideA1: number, strideA2: number, offsetA: number, B: Reals, strideB1: number, strideB2: number, offsetB: number,
  beta: number, C: Reals, strideC1: number, strideC2: number, offsetC: number) => void;

export function gemmKernel(name: string): GemmKernel {
  return (transA, transB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, beta, C,
    strideC1, strideC2, offsetC) => {
    const aDown = transA === TRANSPOSE ? strideA2 : strideA1;
    const aAcross = transA === TRANSPOSE ? strideA1 : strideA2;
    const bDown = transB === TRANSPOSE ? strideB2 : strideB1;
    const bAcross = transB === TRANSPOSE ? strideB1 : strideB2;
    if (M * N * K < PACKED_FROM && K > 0 && alpha !== 0) {
      multiplyPlainly(M, N, K, alpha, A, aDown, aAcross, offsetA, B, bDown, bAcross, offsetB, beta, C, strideC1,
        strideC2, offsetC);
    } else {
      reserve(name);
      multiply(alpha, view(M, K, A, aDown, aAcross, offsetA), view(K, N, B, bDown, bAcross, offsetB), beta,
        view(M, N, C, strideC1, strideC2, offsetC));
    }
  };
}

export function describeGemm(name: string, kind: ElementKind, base: GemmKernel): Description<GemmKernel> {
  return {
    name,
    kind,
    base,
    operands(transA, transB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, beta, C,
      strideC1, strideC2, offsetC) {
      const turnsA = transA === TRANSPOSE;
      const turnsB = transB === TRANSPOSE;
      return [
        matrix('A', A, strideA1, strideA2, offsetA, turnsA ? K : M, turnsA ? M : K, alpha === 0 ? 0 : READ),
        matrix('B', B, strideB1, strideB2, offsetB, turnsB ? N : K, turnsB ? K : N, alpha === 0 ? 0 : READ),
        matrix('C', C, strideC1, strideC2, offsetC, M, N, beta === 0 ? WRITE : UPDATE),
      ].map((operand) => ofKind(kind, operand));
    },
    from: 343,
    repaysCopy: (transA, transB, M, N, K) => Math.min(M, N, K) >= 4,
  };
}
