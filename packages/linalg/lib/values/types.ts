import type { VectorSource } from '@strided/internal-input';
import { Matrix } from './matrix-class.ts';

/** A vector for a vector, and a matrix for a matrix. */
export type SameKind<T> = T extends VectorSource ? Float64Array : Matrix;

export interface Tolerance {
  /** A singular value counts as zero up to this share of the largest. The default is `max(M, N) * 2^-52`. */
  tolerance?: number;
}
