// A band matrix in LAPACK's storage, seen as the matrix that it stands for.
import { at, type View } from '../basics/view.ts';

/**
 * Column j of the storage is column j of A, moved up by j. So A is a view too, whose step across is one row less.
 * Only its band may be touched: `lower` diagonals below the main one, and `upper` above. Row swaps fill `lower` more.
 */
export interface BandMatrix {
  A: View;
  lower: number;
  upper: number;
}

/** AB has 2*KL + KU + 1 rows, and at least one column. */
export function bandMatrixOf(AB: View, KL: number, KU: number): BandMatrix {
  const { data, columns, down, across } = AB;
  const A = { data, offset: at(AB, KL + KU, 0), rows: columns, columns, down, across: across - down };
  return { A, lower: Math.min(KL, columns - 1), upper: Math.min(KU, columns - 1) };
}

/** In the columns of C from `first` to before `end`, `count` rows from `top` on lose A(i, j) times row j. */
export function subtractOuter(A: View, j: number, top: number, count: number, C: View, first: number,
  end: number): void {
  const { data: a, down: step } = A;
  const { data: c, down } = C;
  for (let k = first; k < end; k++) {
    const factor = c[at(C, j, k)];
    for (let i = 0, p = at(A, top, j), q = at(C, top, k); i < count; i++, p += step, q += down) c[q] -= a[p] * factor;
  }
}
