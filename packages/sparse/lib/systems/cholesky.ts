import { flag, optionsAfter, uncleared } from '@strided/internal-input';
import type { Symmetrize } from '@strided/internal-matrix';
import { graphOf } from '../analysis/graph.ts';
import { copyOfPattern } from '../base/compressed.ts';
import { readSquareSparse, type SparseInput } from '../base/sources.ts';
import { definiteSystem, newCholeskyState, type CholeskyState } from './cholesky-system.ts';
import { factorizationOf, type Factorization } from './factorization.ts';
import type { SparseSystem } from './solver.ts';
import { symmetricValues } from './symmetry.ts';

export type Cholesky = Factorization;

/**
 * Factors a symmetric positive definite matrix once, to solve with it many times.
 * It throws if `A` is not such a matrix.
 *
 * @param A - a matrix that holds both triangles
 * @param options - with `symmetrize`, the symmetric part of A is used, however far A is from it
 *
 * @example
 * console.log(cholesky([[2, -1], [-1, 1]]).solve([0, 1]).join(' ')); // => 1 2
 */
export function cholesky(A: SparseInput, options?: Symmetrize): Cholesky;
export function cholesky(A: SparseInput): Cholesky {
  const { symmetrize } = optionsAfter<Symmetrize>('cholesky', arguments, 1, ['symmetrize']);
  const slack = flag('cholesky', 'symmetrize', symmetrize) ? Infinity : 0;
  const given = readSquareSparse('cholesky', 'A', A);
  const pattern = copyOfPattern(given);
  const graph = graphOf('cholesky', pattern);
  const room = uncleared('cholesky', graph.mirrors.length, 1);
  let state: CholeskyState | undefined;

  function factor(caller: string, values: Float64Array): SparseSystem {
    const S = symmetricValues({ caller, name: 'A', slack }, graph, values, room);
    state ??= newCholeskyState(caller, graph);
    return definiteSystem(caller, 'A', state, S);
  }
  return factorizationOf({ name: 'cholesky', pattern, factor }, given)[0];
}
