// C := op(A)*op(B), on the kernel that suits its size.
import dgemm from '@strided/dgemm';
import dsyrk from '@strided/dsyrk';
import { cells, rowReader, rowsAtOnce, zeros, type Dense, type Table } from '@strided/internal-input';
import { copyRun } from '@strided/internal-strided';
import { mayOverlap } from '../../values/into.ts';
import { mirror } from './products.ts';

/**
 * An argument of a product, with the rows and columns that it has there. Its element (i, j) is at `i*down + j*across`.
 */
export interface Factor extends Dense {
  down: number;
  across: number;
}

export function factorOf({ rows, columns, data }: Dense, isTransposed: boolean): Factor {
  return {
    rows: isTransposed ? columns : rows,
    columns: isTransposed ? rows : columns,
    data,
    down: isTransposed ? 1 : columns,
    across: isTransposed ? columns : 1,
  };
}

/** Up to so many multiply-adds, the plain loop is done before a routine has checked its arguments. */
const TINY = 256;

/** A tiny product for `into` is made here first, so that it may overlap anything. */
const tiny = /* @__PURE__ */ new Float64Array(TINY);

/** Two rows by two columns at a time, which halves the loads. An odd row or column at the end is paired with itself. */
function multiplyTiny(A: Factor, B: Factor, C: Float64Array): void {
  const { rows, columns: K, data: a, down: aDown, across: aAcross } = A;
  const { columns, data: b, down: bDown, across: bAcross } = B;
  for (let top = 0; top < rows; top += 2) {
    const bottom = Math.min(top + 1, rows - 1);
    const toBottom = (bottom - top) * aDown;
    for (let left = 0; left < columns; left += 2) {
      const right = Math.min(left + 1, columns - 1);
      const toRight = (right - left) * bAcross;
      let topLeft = 0;
      let topRight = 0;
      let bottomLeft = 0;
      let bottomRight = 0;
      for (let k = 0, p = top * aDown, q = left * bAcross; k < K; k++, p += aAcross, q += bDown) {
        topLeft += a[p] * b[q];
        topRight += a[p] * b[q + toRight];
        bottomLeft += a[p + toBottom] * b[q];
        bottomRight += a[p + toBottom] * b[q + toRight];
      }
      C[top * columns + left] = topLeft;
      C[top * columns + right] = topRight;
      C[bottom * columns + left] = bottomLeft;
      C[bottom * columns + right] = bottomRight;
    }
  }
}

/** C := A*B + beta*C, from element `start` of C on. With its own transpose A needs half the work. */
export function addFactors(A: Factor, B: Factor, beta: number, C: Float64Array, start = 0): void {
  const { rows: M, columns: K } = A;
  const N = B.columns;
  if (A.data === B.data && M === N && N > 1 && A.down === B.across && A.across === B.down) {
    dsyrk.ndarray('lower', 'no-transpose', N, K, 1, A.data, A.down, A.across, 0, beta, C, N, 1, start);
    mirror(N, C);
  } else {
    dgemm.ndarray('no-transpose', 'no-transpose', M, N, K, 1, A.data, A.down, A.across, 0, B.data, B.down, B.across, 0,
      beta, C, N, 1, start);
  }
}

/** C := A*B, where C may overlap either. */
export function writeProduct(A: Factor, B: Factor, C: Float64Array, isNew: boolean): void {
  const products = A.rows * A.columns * B.columns;
  const isTiny = products > 0 && products <= TINY;
  if (isTiny && isNew) {
    multiplyTiny(A, B, C);
  } else if (isTiny) {
    multiplyTiny(A, B, tiny);
    for (let k = 0; k < A.rows * B.columns; k++) C[k] = tiny[k];
  } else if (isNew || !(mayOverlap(C, A.data) || mayOverlap(C, B.data))) {
    addFactors(A, B, 0, C);
  } else {
    const apart = cells('multiply', A.rows, B.columns);
    addFactors(A, B, 0, apart);
    copyRun(apart.length, apart, 0, C, 0);
  }
}

/**
 * op(A)*B for an A that is not held as doubles, read a block of rows at a time. Without B it is A's transpose times A.
 */
export function productByBlocks(A: Table, isTransposed: boolean, B: Factor | undefined): Float64Array {
  const { columns } = A;
  const N = B?.columns ?? columns;
  const C = zeros('multiply', isTransposed ? columns : A.rows, N);
  // The multiply is at its best from this many rows on.
  const most = Math.max(rowsAtOnce(columns), N > 1 ? 256 : 1);
  const read = rowReader(A, most);
  for (let first = 0; first < A.rows; first += most) {
    const rows = Math.min(A.rows - first, most);
    const part = { rows, columns, data: read(first, rows) };
    if (!B) addFactors(factorOf(part, true), factorOf(part, false), 1, C);
    else if (isTransposed) {
      addFactors(factorOf(part, true), { ...B, rows, data: B.data.subarray(first * B.down) }, 1, C);
    } else addFactors(factorOf(part, false), B, 0, C, first * N);
  }
  return C;
}
