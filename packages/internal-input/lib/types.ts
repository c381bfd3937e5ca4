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

