import dgemm from '@strided/dgemm';
import { cells, type Dense } from '@strided/internal-input';

/** C := alpha*A*B + beta*C, and gives C. */
export function addProduct(alpha: number, A: Dense, B: Dense, beta: number, C: Float64Array): Float64Array {
  const N = B.columns;
  const K = A.columns;
  return dgemm.ndarray('no-transpose', 'no-transpose', A.rows, N, K, alpha, A.data, K, 1, 0, B.data, N, 1, 0, beta, C,
    N, 1, 0);
}

/** A beta of 0 leaves the new array unread. Reading it first would cost a second fault for each of its pages. */
export function product(caller: string, A: Dense, B: Dense): Dense {
  return { rows: A.rows, columns: B.columns, data: addProduct(1, A, B, 0, cells(caller, A.rows, B.columns)) };
}

/** Copies the lower triangle of a square matrix to the upper one. */
export function mirror(n: number, data: Float64Array): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) data[j * n + i] = data[i * n + j];
  }
}
