// C := A*B, on the kernel that suits its size.
import { block, transposed, type View } from '@strided/internal-algorithms';
import { checkIntact, rowBlocks, rowsAtOnce, type Table } from '@strided/internal-input';
import { copy, gemm, mayOverlap, syrk, unclearedWork, zeroMatrix } from '@strided/internal-matrix';

/** Up to this many multiply-adds, the plain loop is done before a routine has checked its arguments. */
const TINY = 256;

/** A tiny product for `into` is made here first, so that it may overlap anything. */
const tiny = /* @__PURE__ */ new Float64Array(TINY);

/**
 * Two rows by two columns at a time, which halves the loads. An odd row or column at the end is paired with itself.
 * A and B start at the start of their arrays.
 */
function multiplyTiny(A: View, B: View, C: Float64Array): void {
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

/** C := A*B + beta*C. With its own transpose A needs half the work, and the result is exactly symmetric. */
export function addProduct(A: View, B: View, beta: number, C: View): View {
  const isGram = A.data === B.data && A.offset === B.offset && A.rows === B.columns && A.rows > 1
    && A.down === B.across && A.across === B.down;
  return isGram ? syrk(A, beta, C) : gemm(1, A, B, beta, C);
}

/** C := A*B, where C has a whole array. Unless it is new, it may overlap A and B. */
export function writeProduct(A: View, B: View, C: View, isNew: boolean): void {
  const products = A.rows * A.columns * B.columns;
  const isTiny = products > 0 && products <= TINY;
  if (isTiny && isNew) {
    multiplyTiny(A, B, C.data);
  } else if (isTiny) {
    multiplyTiny(A, B, tiny);
    for (let k = 0; k < A.rows * B.columns; k++) C.data[k] = tiny[k];
  } else if (isNew || !(mayOverlap(C, A) || mayOverlap(C, B))) {
    addProduct(A, B, 0, C);
  } else {
    copy(addProduct(A, B, 0, unclearedWork(C.rows, C.columns)), C);
  }
}

/** The multiply is at its best from this many rows on. */
const BEST_ROWS = 256;

/** op(A)*B for an A that is not held as doubles, read a block of rows at a time. Without B it is A^T*A. */
export function productByBlocks(A: Table, isTransposed: boolean, B: View | undefined): View {
  const N = B?.columns ?? A.columns;
  const C = zeroMatrix('multiply', isTransposed ? A.columns : A.rows, N);
  for (const [first, rows] of rowBlocks(A, Math.max(rowsAtOnce(A.columns), N > 1 ? BEST_ROWS : 1))) {
    if (B) checkIntact('multiply', 'b', B);
    if (!B) syrk(transposed(rows), 1, C);
    else if (isTransposed) gemm(1, transposed(rows), block(B, first, 0, rows.rows), 1, C);
    else gemm(1, rows, B, 0, block(C, first, 0, rows.rows));
  }
  return C;
}
