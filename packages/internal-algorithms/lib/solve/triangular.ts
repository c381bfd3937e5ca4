// Triangular solves. Every case is a view of one: a lower triangle on the left. It divides, and never inverts.
import { multiply } from '../multiply/multiply.ts';
import { scale } from '../basics/scale.ts';
import { at, block, reversed, splitPoint, transposed, upsideDown, type View } from '../basics/view.ts';

const SOLVE_LEAF = 12;

/** Forward substitution, one right-hand side at a time. */
function solveLeaf(L: View, unit: boolean, B: View): void {
  const { data: l, across } = L;
  const { data: b, rows, down } = B;
  for (let j = 0; j < B.columns; j++) {
    const top = at(B, 0, j);
    for (let i = 0; i < rows; i++) {
      let rest = b[top + i * down];
      let p = at(L, i, 0);
      let q = top;
      for (let k = 0; k < i; k++, p += across, q += down) rest -= l[p] * b[q];
      b[q] = unit ? rest : rest / l[p];
    }
  }
}

/** B := L^-1*B */
export function solveLower(L: View, unit: boolean, B: View): void {
  if (L.rows <= SOLVE_LEAF) return solveLeaf(L, unit, B);
  const n = splitPoint(L.rows);
  const B1 = block(B, 0, 0, n);
  const B2 = block(B, n, 0);
  // B1 := L11^-1*B1
  solveLower(block(L, 0, 0, n, n), unit, B1);
  // B2 := L22^-1*(B2 - L21*B1)
  multiply(-1, block(L, n, 0, B2.rows, n), B1, 1, B2);
  solveLower(block(L, n, n), unit, B2);
}

/** B := U^-1*B */
export function solveUpper(U: View, unit: boolean, B: View): void {
  solveLower(reversed(U), unit, upsideDown(B));
}

/** B := alpha*op(A)^-1*B, or alpha*B*op(A)^-1 on the right, which is the same transposed. */
export function solveTriangular(right: boolean, upper: boolean, trans: boolean, unit: boolean, alpha: number, A: View,
  B: View): void {
  scale(alpha, B);
  if (alpha === 0) return;
  const turned = right !== trans;
  const solve = upper === turned ? solveLower : solveUpper;
  solve(turned ? transposed(A) : A, unit, right ? transposed(B) : B);
}
