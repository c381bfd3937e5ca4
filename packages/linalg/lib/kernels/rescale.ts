// Copies a square matrix in other units, and measures the copy. The first rows of `rows` and `columns` hold their
// factors. The second rows get their largest absolute values, and the third of `columns` their sums. All rows are
// contiguous.
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, WRITE, matrix } from '@strided/internal-strided';

function base(N: number, A: Float64Array, aDown: number, aAcross: number, aAt: number, rows: Float64Array,
  rowsDown: number, rowsAcross: number, rowsAt: number, columns: Float64Array, columnsDown: number,
  columnsAcross: number, columnsAt: number, B: Float64Array, bDown: number, bAcross: number, bAt: number): void {
  for (let i = 0; i < N; i++, aAt += aDown, bAt += bDown) {
    const factor = rows[rowsAt + i];
    let largest = 0;
    for (let j = 0, p = columnsAt; j < N; j++, p++) {
      const scaled = A[aAt + j] * (factor * columns[p]);
      const size = Math.abs(scaled);
      B[bAt + j] = scaled;
      if (size > largest) largest = size;
      if (size > columns[p + columnsDown]) columns[p + columnsDown] = size;
      columns[p + 2 * columnsDown] += size;
    }
    rows[rowsAt + rowsDown + i] = largest;
  }
}

export const rescale = /* @__PURE__ */ load(wasm, {
  name: 'rescale',
  base,
  operands: (N, A, aDown, aAcross, aAt, rows, rowsDown, rowsAcross, rowsAt, columns, columnsDown, columnsAcross,
    columnsAt, B, bDown, bAcross, bAt) => [
    matrix('A', A, aDown, aAcross, aAt, N, N, READ),
    matrix('rows', rows, rowsDown, rowsAcross, rowsAt, 2, N, UPDATE),
    matrix('columns', columns, columnsDown, columnsAcross, columnsAt, 3, N, UPDATE),
    matrix('B', B, bDown, bAcross, bAt, N, N, WRITE),
  ],
  from: 200,
});
