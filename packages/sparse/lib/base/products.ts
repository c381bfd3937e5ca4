// Products with a sparse matrix. The dense matrices are row-major, without gaps.
import type { View } from '@strided/internal-algorithms';
import { zeros } from '@strided/internal-input';
import { newCompressed, type Compressed } from './compressed.ts';
import { sparseProduct } from './kernels/sparse_product.ts';
import { sparseTimesSparse } from './kernels/sparse_times_sparse.ts';

/** Y := alpha*A*X, or with A^T. Tells whether the pattern was sound enough for that. */
export function writeProduct(A: Compressed, X: View, Y: View, isTransposed = false, alpha = 1): boolean {
  return sparseProduct(Number(isTransposed), 0, alpha, A.rowStarts, A.columnIndices, A.values, X, Y) === 0;
}

/** Y := Y + alpha*A*X */
export function addProduct(alpha: number, A: Compressed, X: View, Y: View): void {
  sparseProduct(0, 1, alpha, A.rowStarts, A.columnIndices, A.values, X, Y);
}

/** A*B. Takes sound patterns that no other thread can reach. */
export function productOf(caller: string, A: Compressed, B: Compressed): Compressed {
  const sums = zeros(caller, 1, B.columns);
  const lastRows = new Int32Array(B.columns);
  const run = ({ rowStarts, columnIndices, values }: Compressed): number =>
    sparseTimesSparse(A.rowStarts, A.columnIndices, A.values, B.rowStarts, B.columnIndices, B.values, lastRows, sums,
      rowStarts, columnIndices, values);
  const C = newCompressed(caller, A.rows, B.columns, run(newCompressed(caller, A.rows, B.columns, 0)));
  run(C);
  return C;
}
