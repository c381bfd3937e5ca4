// Views of arrays and of the parts of a matrix. None of them copies an element.
import { block, view, type View } from '@strided/internal-algorithms';
import { NO_ARRAY, type Elements } from '@strided/internal-strided';

export function rowMajor<T extends Elements>(rows: number, columns: number, data: T): View<T> {
  return view(rows, columns, data, columns, 1, 0);
}

export function asColumn<T extends Elements>(x: T): View<T> {
  return rowMajor(x.length, 1, x);
}

export function asRow<T extends Elements>(x: T): View<T> {
  return rowMajor(1, x.length, x);
}

export const EMPTY: View = /* @__PURE__ */ rowMajor(0, 0, NO_ARRAY);

export function rowOf(A: View, i: number): View {
  return block(A, i, 0, 1);
}

export function columnOf(A: View, j: number): View {
  return block(A, 0, j, A.rows, 1);
}

/** The diagonal, as a column. */
export function diagonalView(A: View): View {
  return view(Math.min(A.rows, A.columns), 1, A.data, A.down + A.across, 1, A.offset);
}

/** A matrix in which each row is the vector x. */
export function repeatedRows(x: View, rows: number): View {
  return view(rows, x.rows, x.data, 0, x.down, x.offset);
}

/** A matrix in which each column is the vector x. */
export function repeatedColumns(x: View, columns: number): View {
  return view(x.rows, columns, x.data, x.down, 0, x.offset);
}

/** Whether one row follows another without a gap. */
export function isRowMajor({ rows, columns, down, across }: View): boolean {
  return across === 1 && (down === columns || rows <= 1);
}

/** The elements of a row-major view, as one row. */
export function flattened({ rows, columns, data, offset }: View): View {
  return view(1, rows * columns, data, 1, 1, offset);
}
