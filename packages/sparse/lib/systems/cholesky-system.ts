// Cholesky's factorization of a sparse matrix, with its checks.
import { exponentFor } from '@strided/internal-algorithms';
import { largestElement, type Scaling } from '@strided/internal-matrix';
import { areEven, isSingular, systemOf } from '@strided/internal-systems';
import { eliminationTreeOf } from '../analysis/elimination-tree.ts';
import type { Graph } from '../analysis/graph.ts';
import { NONE } from '../analysis/quotient-graph.ts';
import { supernodesOf } from '../analysis/supernodes.ts';
import type { Compressed } from '../base/compressed.ts';
import { elementOf } from '../base/elements.ts';
import { fillCholesky, newPanelFactors, type PanelFactors } from '../factors/panel-factors.ts';
import { estimateCondition } from './condition.ts';
import { notDetermined, refuseSingular } from './refusals.ts';
import { rescale, scaleSparse, type ScaledSparse } from './scaled.ts';
import { SPARSE, withEquations, type SparseSystem } from './solver.ts';

export interface CholeskyState {
  triangles: PanelFactors;
  work: Float64Array;
  /** The last matrix, whose memory serves again if it needs the same scaling. */
  scaled?: ScaledSparse;
}

export function newCholeskyState(caller: string, graph: Graph, tree = eliminationTreeOf(graph)): CholeskyState {
  return { triangles: newPanelFactors(caller, supernodesOf(caller, graph, tree)), work: new Float64Array(graph.rows) };
}

/**
 * Brings the diagonal near 1, unless it is even already.
 * That changes no digit of the factor, but rcond depends on it.
 */
function scalingOf(S: Compressed, diagonal: Float64Array): Scaling {
  let least = Infinity;
  for (let i = 0; i < S.rows; i++) {
    diagonal[i] = elementOf(S, i, i);
    least = Math.min(least, diagonal[i]);
  }
  if (areEven(least, largestElement(diagonal))) return {};
  const exponents = diagonal.map((element) => exponentFor(element) >> 1);
  return { rows: exponents, columns: exponents };
}

/**
 * Takes a symmetric matrix on the pattern of the graph, and overwrites it. Gives its system, which may be singular, or
 * else the unknown whose pivot is not positive.
 */
export function choleskySystem(state: CholeskyState, S: Compressed): SparseSystem | number {
  const { triangles, work } = state;
  const scaling = scalingOf(S, work);
  if (state.scaled?.matrix.values === S.values && !scaling.rows && !state.scaled.scaling.rows) {
    rescale(state.scaled, S.values);
  } else {
    state.scaled = scaleSparse(S, scaling, S);
  }
  const failed = fillCholesky(triangles, S.values, work);
  if (failed !== NONE) return failed;
  const factors = { rcond: 0, hasGrown: false, triangles, work, undetermined: 0 };
  estimateCondition(state.scaled, factors);
  return withEquations(systemOf(SPARSE, S, scaling, factors));
}

/** Refuses a matrix that is not positive definite, or is singular to rounding. */
export function definiteSystem(caller: string, name: string, state: CholeskyState, S: Compressed): SparseSystem {
  const system = choleskySystem(state, S);
  if (typeof system !== 'number' && !isSingular(system.factors.rcond)) return system;
  const index = typeof system === 'number' ? system : system.factors.undetermined;
  const cause = typeof system === 'number'
    ? `the pivot of unknown ${index} is not positive. Either that unknown is not determined, as where a structure `
      + 'lacks a support or a network a fixed value, or the matrix is indefinite.'
    : `is singular to rounding. ${notDetermined(index)}`;
  return refuseSingular(caller, 'not-positive-definite', `${name} must be positive definite, but ${cause}`, index);
}
