// Copies of parts of a matrix.
import type { Dense } from '@strided/internal-input';

export function diagonalIn({ rows, columns, data }: Dense): Float64Array {
  return new Float64Array(Math.min(rows, columns)).map((_, i) => data[i * columns + i]);
}

/** The block whose first element is (row, column). */
export function blockOf(A: Dense, row: number, column: number, rows: number, columns: number): Dense {
  const data = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) data[i * columns + j] = A.data[(row + i) * A.columns + column + j];
  }
  return { rows, columns, data };
}

/** The absolute value of each element. A typed array's `map` takes many times longer than this loop. */
export function sizesOf({ rows, columns, data }: Dense): Dense {
  const sizes = new Float64Array(data.length);
  for (let k = 0; k < data.length; k++) sizes[k] = Math.abs(data[k]);
  return { rows, columns, data: sizes };
}
