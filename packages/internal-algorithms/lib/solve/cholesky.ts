// A = L*L^T, over the lower triangle. An upper one is the same, transposed.
import { multiplyLower } from '../multiply/multiply.ts';
import { solveLower } from './triangular.ts';
import { at, block, splitPoint, transposed, type View } from '../basics/view.ts';

const CHOLESKY_LEAF = 16;

/** Left-looking, a column at a time. */
function choleskyLeaf(A: View): number {
  const { data, rows, across } = A;
  for (let j = 0; j < rows; j++) {
    let root = 0;
    for (let i = j; i < rows; i++) {
      let rest = data[at(A, i, j)];
      let p = at(A, i, 0);
      for (let k = 0, q = at(A, j, 0); k < j; k++, p += across, q += across) rest -= data[p] * data[q];
      if (i > j) {
        data[p] = rest / root;
      } else {
        if (!(rest > 0)) return j + 1;
        root = Math.sqrt(rest);
        data[p] = root;
      }
    }
  }
  return 0;
}

function choleskyRecursive(A: View): number {
  if (A.rows <= CHOLESKY_LEAF) return choleskyLeaf(A);
  const n = splitPoint(A.rows);
  const A11 = block(A, 0, 0, n, n);
  const A21 = block(A, n, 0, A.rows - n, n);
  const A22 = block(A, n, n);
  const first = choleskyRecursive(A11);
  if (first) return first;
  // A21 := A21*L11^-T
  solveLower(A11, false, transposed(A21));
  // A22 := A22 - L21*L21^T
  multiplyLower(-1, A21, transposed(A21), 1, A22);
  const second = choleskyRecursive(A22);
  return second && n + second;
}

/** Gives the order of the first leading minor that is not positive, or 0. */
export function cholesky(upper: boolean, A: View): number {
  return choleskyRecursive(upper ? transposed(A) : A);
}
