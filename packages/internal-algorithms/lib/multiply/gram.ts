// A matrix times its own transpose, in one triangle.
import { scale } from '../basics/scale.ts';
import { block, transposed, type View } from '../basics/view.ts';
import { multiplyLower } from './multiply.ts';

/** The lower triangle of C := alpha*A*A^T + beta*C. */
export function gram(alpha: number, A: View, beta: number, C: View): void {
  if (alpha !== 0 && A.columns > 0) multiplyLower(alpha, A, transposed(A), beta, C);
  else for (let j = 0; j < C.columns; j++) scale(beta, block(C, j, j, C.rows - j, 1));
}
