import type { InputArray } from '@strided/internal-strided';
import type { Matrix, MatrixJson } from './matrix-class.ts';

/** A flat array of numbers, plain or typed. */
export type VectorSource = InputArray;

/** An array of rows, a `Matrix` or its copy, an ml-matrix `Matrix`, or a two-dimensional `ndarray`. */
export type MatrixSource =
  | readonly InputArray[]
  | { readonly rows: number; readonly columns: number; readonly data: InputArray }
  | { readonly rows: number; readonly columns: number; get(row: number, column: number): number }
  | { readonly shape: ArrayLike<number>; get(...indices: number[]): unknown }
  | MatrixJson;

export type Source = VectorSource | MatrixSource;

/** A vector for a vector, and a matrix for a matrix. */
export type SameKind<T> = T extends VectorSource ? Float64Array : Matrix;

export interface Tolerance {
  /** A singular value counts as zero up to this share of the largest. The default is `max(M, N) * 2^-52`. */
  tolerance?: number;
}
