import { checkSurplus } from '@strided/internal-input';
import { newCompressed } from '../base/compressed.ts';
import { readTwo, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

/**
 * Puts `A[i][j]*B` in the place of each entry of A.
 *
 * @param A - a matrix
 * @param B - a matrix
 *
 * @example
 * console.log(kronecker([[1, 0], [0, 2]], [[3, 4]]).toArray().join(' ')); // => 3,4,0,0 0,0,6,8
 */
export function kronecker(A: SparseInput, B: SparseInput): SparseMatrix {
  checkSurplus('kronecker', arguments, 2);
  const [a, b] = readTwo('kronecker', A, B);
  const C = newCompressed('kronecker', a.rows * b.rows, a.columns * b.columns, a.values.length * b.values.length);
  const { rowStarts, columnIndices, values } = C;
  for (let row = 0, r = 0; row < C.rows; row++) {
    const i = Math.floor(row / b.rows);
    const k = row % b.rows;
    const first = b.rowStarts[k];
    const end = b.rowStarts[k + 1];
    for (let p = a.rowStarts[i]; p < a.rowStarts[i + 1] && first < end; p++) {
      for (let q = first; q < end; q++, r++) {
        columnIndices[r] = a.columnIndices[p] * b.columns + b.columnIndices[q];
        values[r] = a.values[p] * b.values[q];
      }
    }
    rowStarts[row + 1] = r;
  }
  return toSparseMatrix(C);
}
