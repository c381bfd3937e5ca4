import type { InputArray } from '@strided/internal-strided';

/** What `JSON.stringify` makes of a `Matrix`. The numbers that JSON lacks are strings. */
export interface MatrixJson {
  type: 'Matrix';
  version: 1;
  rows: number;
  columns: number;
  data: (number | string)[];
}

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

/** A tensor of ONNX Runtime or Transformers.js, or a dense matrix of mathjs. Each may be a vector or a matrix. */
export type Tensor =
  | { readonly dims: readonly number[]; readonly data: unknown }
  | { size(): number[]; storage(): string };

/** An `ndarray` or a tensor whose type says that it has one dimension, or the JSON of a `Float64Array`. */
export type ShapedVector =
  | { readonly shape: readonly [number]; get(index: number): unknown }
  | { readonly dims: readonly [number]; readonly data: unknown }
  | { readonly [index: `${number}`]: number; readonly 0: number };

/** Anything that may hold a vector. */
export type VectorInput =
  | VectorSource
  | ShapedVector
  | Tensor
  | { readonly shape: ArrayLike<number>; get(...indices: number[]): unknown };

/** Anything that may hold a matrix. */
export type MatrixInput =
  | MatrixSource
  | Tensor
  | { readonly rows: number; readonly columns: number; readonly data: readonly InputArray[] };

export type Input = VectorInput | MatrixInput;

/** One type for a vector, another for a matrix, and either for a tensor whose type does not say which it is. */
export type ByKind<T, ForVector, ForMatrix> = T extends VectorSource | ShapedVector ? ForVector
  : T extends MatrixSource | { readonly rows: number } | { readonly dims: readonly [number, number] } ? ForMatrix
  : ForVector | ForMatrix;
