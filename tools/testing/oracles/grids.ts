// Matrices as functions of (i, j), and the arithmetic that judges a multiply or a solver in O(n^2).
import { difference, type Run } from './compare.ts';

export interface Grid {
  rows: number;
  columns: number;
  at(i: number, j: number): number;
}

/** `A, strideA1, strideA2, offsetA` */
export type Stored = [array: number[] | Float64Array, down: number, across: number, offset: number];

export const grid = (rows: number, columns: number, at: Grid['at']): Grid => ({ rows, columns, at });

/** The matrix whose array is argument `k`. */
export function gridAt(args: unknown[], k: number, rows: number, columns: number): Grid {
  const [array, down, across, offset] = args.slice(k) as Stored;
  return grid(rows, columns, (i, j) => array[offset + i * down + j * across]);
}

export const transposed = (A: Grid): Grid => grid(A.columns, A.rows, (i, j) => A.at(j, i));
export const applied = (trans: string, A: Grid): Grid => (trans === 'no-transpose' ? A : transposed(A));
export const inTriangle = (uplo: string, i: number, j: number): boolean => (uplo === 'upper' ? i <= j : i >= j);

export function triangleOf(A: Grid, uplo: string, diag = 'non-unit'): Grid {
  return grid(A.rows, A.columns, (i, j) => (i === j && diag === 'unit' ? 1 : inTriangle(uplo, i, j) ? A.at(i, j) : 0));
}

export const rowsOf = (A: Grid): number[][] =>
  Array.from({ length: A.rows }, (_, i) => Array.from({ length: A.columns }, (_, j) => A.at(i, j)));

export function times({ rows, columns, at }: Grid, v: number[]): number[] {
  return Array.from({ length: rows }, (_, i) => {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += at(i, j) * v[j];
    return sum;
  });
}

/** Weights from 1 to 7. An error in any one element of a matrix shows in its product with them. */
export const probe = (n: number): number[] =>
  Array.from({ length: n }, (_, j) => 1 + (Math.imul(j + 1, 0x9e3779b1) >>> 8) % 7);

export const largest = (v: number[]): number => v.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const minus = (a: number[], b: number[]): number[] => a.map((value, i) => value - b[i]);

/** The infinity norm. */
export function normOf(A: Grid): number {
  return largest(times(grid(A.rows, A.columns, (i, j) => Math.abs(A.at(i, j))), new Array<number>(A.columns).fill(1)));
}

/**
 * LAPACK's test: a residual, taken with `probe`, must be below 30 roundings of `size` for each of n terms. If the
 * result is in floats it gets under 4, since 30 of theirs could hide a lost term.
 */
export function residualFault(residual: number[], n: number, size: number, result?: unknown): string | undefined {
  const error = largest(residual) / 7;
  const rounding = result instanceof Float32Array ? 2 ** -26 : Number.EPSILON;
  // An infinite result makes its own bound infinite.
  return Number.isFinite(size) && error <= 30 * n * rounding * size
    ? undefined
    : `has a scaled residual of ${error / (n * rounding * size)}`;
}

/** Judges X in A*X = B, where A is the product of some factors. */
export function solutionFault(factors: Grid[], X: Grid, B: Grid): string | undefined {
  const v = probe(X.columns);
  const product = factors.reduceRight((x, A) => times(A, x), times(X, v));
  return residualFault(minus(product, times(B, v)), X.rows, factors.reduce((size, A) => size * normOf(A), normOf(X)));
}

/** The argument that holds an output, its shape, and which of its elements may be written. A vector has no columns. */
export type Output = [k: number, rows: number, columns?: number, isWritten?: (i: number, j: number) => boolean];

/** Finds a change outside the outputs, or a wrong return value. It changes `before`, so it is a judge's last step. */
export function strayFault(run: Run, before: unknown[], result: unknown, ...outputs: Output[]): string | undefined {
  for (const [k, rows, columns, isWritten] of outputs) {
    const [array, down, second, third] = before.slice(k) as Stored;
    const [across, offset] = columns === undefined ? [0, second] : [second, third];
    for (let i = 0; i < rows; i++) {
      for (let j = 0, at = offset + i * down; j < (columns ?? 1); j++, at += across) {
        if (isWritten?.(i, j) ?? true) array[at] = (run.args[k] as number[])[at];
      }
    }
  }
  return difference(run, { args: before, result });
}
