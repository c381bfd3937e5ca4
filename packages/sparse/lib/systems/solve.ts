import { checkIntact, checkSurplus, uncleared, type Input } from '@strided/internal-input';
import { checkedRightHandSide, readEither, sameKind, type SameKind } from '@strided/internal-matrix';
import { isSingular, solveSystem } from '@strided/internal-systems';
import { graphOf, writeGraphValues } from '../analysis/graph.ts';
import { withValues, type Compressed } from '../base/compressed.ts';
import { elementOf } from '../base/elements.ts';
import { readSquareSparse, type SparseInput } from '../base/sources.ts';
import { choleskySystem, newCholeskyState } from './cholesky-system.ts';
import { refuseSingularSystem, regularLuState } from './lu-system.ts';
import type { SparseSystem } from './solver.ts';
import { isExactlySymmetric } from './symmetry.ts';

/** Gives undefined if A is not symmetric, or a pivot is not positive. */
function byCholesky(A: Compressed): SparseSystem | undefined {
  for (let i = 0; i < A.rows; i++) if (!(elementOf(A, i, i) > 0)) return undefined;
  const graph = graphOf('solve', A);
  const S = withValues(graph, uncleared('solve', graph.mirrors.length, 1));
  writeGraphValues(graph, A.values, S.values);
  if (!isExactlySymmetric(graph, S.values)) return undefined;
  const system = choleskySystem(newCholeskyState('solve', graph), S);
  if (typeof system === 'number') return undefined;
  return isSingular(system.factors.rcond) ? refuseSingularSystem('solve', system) : system;
}

/**
 * Solves `A*x = b`: by Cholesky if `A` is symmetric and that succeeds, and otherwise by LU. It throws a
 * `LinearAlgebraError` if `A` is singular.
 *
 * @param A - a square matrix
 * @param b - a vector, or a dense matrix with a right side in each column
 *
 * @example
 * console.log(solve([[0, 1], [1, 0]], [2, 3]).join(' ')); // => 3 2
 */
export function solve<T extends Input>(A: SparseInput, b: T): SameKind<T> {
  checkSurplus('solve', arguments, 2);
  // Reading b may run the caller's code, so A is read after it.
  const B = readEither('solve', 'b', b);
  const square = readSquareSparse('solve', 'A', A);
  checkIntact('solve', 'b', B);
  checkedRightHandSide('solve', square.rows, B);
  const system = byCholesky(square) ?? regularLuState('solve', square).system;
  return sameKind<T>(B, solveSystem('solve', system, B));
}
