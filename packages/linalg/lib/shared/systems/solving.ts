// Solves with scaled LU factors.
import dgetrs from '@strided/dgetrs';
import type { Dense } from '@strided/internal-input';
import { LinearAlgebraError, checkRepresentable } from '../../values/errors.ts';
import { joinSides, splitSides } from './split-sides.ts';
import { product } from '../arrays/products.ts';
import { refine } from './refinement.ts';
import { scaledLu, type ScaledLu } from './scaled-lu.ts';
import { transposed } from '../arrays/transposed.ts';

export function checkRegular(caller: string, reciprocalCondition: number,
  advice = ' leastSquares gives the best fit.'): void {
  if (reciprocalCondition >= Number.EPSILON) return;
  const cause = `A is singular: its reciprocal condition is ${reciprocalCondition.toExponential(1)}`;
  throw new LinearAlgebraError('singular', `${caller}: ${cause}.${advice}`);
}

export function regularLu(caller: string, A: Dense): ScaledLu {
  const lu = scaledLu(caller, A);
  checkRegular(caller, lu.reciprocalCondition);
  return lu;
}

/** X := A^-1*X, in the units of the factors. */
export function substitute(caller: string, { n, factors, pivots, orthogonal }: ScaledLu, X: Dense): void {
  if (orthogonal) X.data.set(product(caller, transposed(orthogonal.Q), X).data);
  dgetrs.ndarray('no-transpose', n, X.columns, factors, n, 1, 0, pivots, 1, 0, X.data, X.columns, 1, 0);
}

export function solveWith(caller: string, lu: ScaledLu, b: Dense): Float64Array {
  const split = splitSides(b, lu.ofRows);
  const given = lu.spread && { ...split, data: split.data.slice() };
  substitute(caller, lu, split);
  if (lu.spread && given) refine(lu.spread, split, given);
  const x = joinSides(split, split, lu.ofColumns);
  checkRepresentable(caller, x);
  return x;
}
