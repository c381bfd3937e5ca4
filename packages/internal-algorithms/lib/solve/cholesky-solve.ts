import { solveLower, solveUpper } from './triangular.ts';
import { transposed, type View } from '../basics/view.ts';

/** B := L^-T*L^-1*B, with the factor of `cholesky`. */
export function choleskySolve(upper: boolean, A: View, B: View): void {
  const L = upper ? transposed(A) : A;
  solveLower(L, false, B);
  solveUpper(transposed(L), false, B);
}
