import type { Elements } from '@strided/internal-strided';

/** Element `(i, j)` is `data[offset + i*down + j*across]`. A vector is one column. */
export interface View<T extends Elements = Float64Array> {
  readonly data: T;
  readonly offset: number;
  readonly rows: number;
  readonly columns: number;
  readonly down: number;
  readonly across: number;
}

/** Takes its arguments in the order of the `.ndarray` form. */
export function view<T extends Elements>(rows: number, columns: number, data: T, down: number, across: number,
  offset: number): View<T> {
  // The stride of a single row or column may be any number, and one that is not a small integer slows every view.
  return { data, offset, rows, columns, down: rows > 1 ? down : 1, across: columns > 1 ? across : 1 };
}

export function at(A: View<Elements>, i: number, j: number): number {
  return A.offset + i * A.down + j * A.across;
}

/** The block whose first element is `(i, j)`. Without sizes it reaches the bottom right corner. */
export function block<T extends Elements>(A: View<T>, i: number, j: number, rows = A.rows - i,
  columns = A.columns - j): View<T> {
  return { data: A.data, offset: at(A, i, j), rows, columns, down: A.down, across: A.across };
}

export function transposed<T extends Elements>({ data, offset, rows, columns, down, across }: View<T>): View<T> {
  return { data, offset, rows: columns, columns: rows, down: across, across: down };
}

/** A or its transpose, whichever has at least as many rows as columns. */
export function upright(A: View): View {
  return A.rows >= A.columns ? A : transposed(A);
}

export function upsideDown(A: View): View {
  return {
    data: A.data,
    offset: at(A, A.rows - 1, 0),
    rows: A.rows,
    columns: A.columns,
    down: 0 - A.down,
    across: A.across,
  };
}

export function mirrored(A: View): View {
  return transposed(upsideDown(transposed(A)));
}

/** Read backwards, an upper triangle is a lower one. */
export function reversed(A: View): View {
  return mirrored(upsideDown(A));
}

/** Where a recursive algorithm cuts n > 4 columns in two: near the middle, at the edge of a tile. */
export function splitPoint(n: number): number {
  return ((n >> 3) + 1) << 2;
}

/** A caller's IPIV. */
export interface Pivots {
  readonly data: Int32Array;
  readonly step: number;
  readonly offset: number;
}
