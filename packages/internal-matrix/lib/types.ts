import type { ByKind } from '@strided/internal-input';
import type { Matrix } from './matrix.ts';

/** A vector for a vector, and a matrix for a matrix. */
export type SameKind<T> = ByKind<T, Float64Array, Matrix>;

/** One number for each row, or for each column. */
export type Per = 'row' | 'column';

export interface PerOption {
  per: Per;
}

export interface Into {
  /** Where to put the result: a `Matrix` or a `Float64Array` of its shape. It may be one of the inputs. */
  into?: Matrix | Float64Array;
}
