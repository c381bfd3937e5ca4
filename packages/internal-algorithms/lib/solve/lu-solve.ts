import { solveLower, solveUpper } from './triangular.ts';
import { swapRows } from '../basics/swap.ts';
import { transposed, type Pivots, type View } from '../basics/view.ts';

/** B := op(A)^-1*B, with the factors of `lu`. */
export function luSolve(trans: boolean, LU: View, IPIV: Pivots, B: View): void {
  if (!trans) {
    // B := U^-1*L^-1*P^T*B
    swapRows(B, IPIV, 0, LU.rows);
    solveLower(LU, true, B);
    solveUpper(LU, false, B);
  } else {
    // B := P*L^-T*U^-T*B
    solveLower(transposed(LU), false, B);
    solveUpper(transposed(LU), true, B);
    swapRows(B, IPIV, LU.rows - 1, -1);
  }
}
