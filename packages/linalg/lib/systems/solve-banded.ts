import { checkSurplus, type Input } from '@strided/internal-input';
import { sameKind, workMatrix, type SameKind } from '@strided/internal-matrix';
import { checkRegular, factorSystem, rcondOf, solveSystem, systemOf } from '@strided/internal-systems';
import { BAND_LU, factorDominant } from './band-lu.ts';
import { dominanceOf, readBandSystem } from './diagonals.ts';

/** A band has no room for the reflections with which `solve` escapes the growth of pivots. */
const GROWTH_ADVICE = ' solve, given the whole matrix, has no such limit.';

/**
 * Solves `A*x = b` for a band matrix, in time and memory linear in its order. It throws if `A` is singular.
 *
 * @param diagonals - those of A from the lowest to the highest, each of its own length, so that the main one is the
 *   longest
 * @param b - a vector, or a matrix with a right side in each column
 *
 * @example
 * // [[0, 4, 0], [1, 2, 5], [0, 1, 3]]
 * console.log(solveBanded([[1, 1], [0, 2, 3], [4, 5]], [8, 20, 11]).join(' ')); // => 1 2 3
 */
export function solveBanded<T extends Input>(diagonals: readonly Input[], b: T): SameKind<T> {
  checkSurplus('solveBanded', arguments, 2);
  const { A, B } = readBandSystem(diagonals, b);
  if (A.n === 0) return sameKind<T>(B, workMatrix(0, B.columns));
  const system = dominanceOf(A).isEven ? systemOf(BAND_LU, A, {}, factorDominant(A)) : factorSystem(BAND_LU, A);
  const advice = system.factors.hasGrown ? GROWTH_ADVICE : '';
  checkRegular('solveBanded', rcondOf(system), advice && ` The growth of its pivots may be the cause:${advice}`);
  return sameKind<T>(B, solveSystem('solveBanded', system, B, advice));
}
