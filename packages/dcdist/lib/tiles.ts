import { at, distance, transposed, type View } from '@strided/internal-algorithms';
import { BLOCK, isTrusted, type Reals } from '@strided/internal-strided';

/** Coordinates of Y that stay in the second-level cache while all of X goes past them. */
const KEPT = 32768;

/** One pair, as deuclidean does it. */
function byPair(X: View<Reals>, i: number, Y: View<Reals>, j: number): number {
  return X.columns === 0 ? NaN : distance(X.columns, X.data, X.across, at(X, i, 0), Y.data, Y.across, at(Y, j, 0));
}

function finish(X: View<Reals>, i: number, Y: View<Reals>, j: number, D: View, sum: number): void {
  D.data[at(D, i, j)] = isTrusted(sum) ? Math.sqrt(sum) : byPair(X, i, Y, j);
}

/** Two rows of X against four rows of Y. */
function tile(X: View<Reals>, i: number, Y: View<Reals>, j: number, D: View): void {
  const { data: x, down: xDown, across: xAcross } = X;
  const { data: y, down: yDown, across: yAcross } = Y;
  let s00 = 0;
  let s01 = 0;
  let s02 = 0;
  let s03 = 0;
  let s10 = 0;
  let s11 = 0;
  let s12 = 0;
  let s13 = 0;
  for (let k = X.columns, p = at(X, i, 0), q = at(Y, j, 0); k > 0; k--, p += xAcross, q += yAcross) {
    const x0 = x[p];
    const x1 = x[p + xDown];
    let r = q;
    const y0 = y[r];
    const y1 = y[r += yDown];
    const y2 = y[r += yDown];
    const y3 = y[r + yDown];
    s00 += (x0 - y0) * (x0 - y0);
    s01 += (x0 - y1) * (x0 - y1);
    s02 += (x0 - y2) * (x0 - y2);
    s03 += (x0 - y3) * (x0 - y3);
    s10 += (x1 - y0) * (x1 - y0);
    s11 += (x1 - y1) * (x1 - y1);
    s12 += (x1 - y2) * (x1 - y2);
    s13 += (x1 - y3) * (x1 - y3);
  }
  finish(X, i, Y, j, D, s00);
  finish(X, i, Y, j + 1, D, s01);
  finish(X, i, Y, j + 2, D, s02);
  finish(X, i, Y, j + 3, D, s03);
  finish(X, i + 1, Y, j, D, s10);
  finish(X, i + 1, Y, j + 1, D, s11);
  finish(X, i + 1, Y, j + 2, D, s12);
  finish(X, i + 1, Y, j + 3, D, s13);
}

export function allDistances(X: View<Reals>, Y: View<Reals>, D: View): void {
  if (Y.rows < 4 && X.rows > Y.rows) return allDistances(Y, X, transposed(D));
  // A longer row must be summed in blocks.
  const K = X.columns;
  const rows = K > 0 && K <= BLOCK ? X.rows - X.rows % 2 : 0;
  const columns = Y.rows - Y.rows % 4;
  for (let first = 0, width = 4 * Math.ceil(KEPT / 4 / K); rows > 0 && first < columns; first += width) {
    for (let i = 0; i < rows; i += 2) {
      for (let j = first; j < Math.min(first + width, columns); j += 4) tile(X, i, Y, j, D);
    }
  }
  for (let i = 0; i < X.rows; i++) {
    for (let j = i < rows ? columns : 0; j < Y.rows; j++) D.data[at(D, i, j)] = byPair(X, i, Y, j);
  }
}
