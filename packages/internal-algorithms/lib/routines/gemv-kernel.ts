// The TypeScript kernel of dgemv and sgemv, and their operands. Each has its own copy, which sees one type.
import {
  READ,
  TRANSPOSE,
  UPDATE,
  WRITE,
  matrix,
  ofKind,
  vector,
  type Description,
  type ElementKind,
  type Reals,
} from '@strided/internal-strided';
import { transposed, view } from '../basics/view.ts';
import { gemv } from '../multiply/gemv.ts';

export function gemvKernel(trans: number, M: number, N: number, alpha: number, A: Reals, strideA1: number,
  strideA2: number, offsetA: number, x: Reals, strideX: number, offsetX: number, beta: number, y: Reals,
  strideY: number, offsetY: number): void {
  const stored = view(M, N, A, strideA1, strideA2, offsetA);
  const operand = trans === TRANSPOSE ? transposed(stored) : stored;
  gemv(alpha, operand, view(operand.columns, 1, x, strideX, 0, offsetX), beta,
    view(operand.rows, 1, y, strideY, 0, offsetY));
}

export type GemvKernel = typeof gemvKernel;

export function describeGemv(name: string, kind: ElementKind, base: GemvKernel): Description<GemvKernel> {
  return {
    name,
    kind,
    base,
    operands(trans, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY, offsetY) {
      // An empty A does nothing, even to y.
      const rows = N === 0 ? 0 : M;
      const columns = M === 0 ? 0 : N;
      const turns = trans === TRANSPOSE;
      return [
        matrix('A', A, strideA1, strideA2, offsetA, M, N, alpha === 0 ? 0 : READ),
        vector('x', x, strideX, offsetX, turns ? rows : columns, alpha === 0 ? 0 : READ, turns ? 'M' : 'N'),
        vector('y', y, strideY, offsetY, turns ? columns : rows, beta === 0 ? WRITE : UPDATE, turns ? 'N' : 'M'),
      ].map((operand) => ofKind(kind, operand));
    },
    from: 256,
  };
}
