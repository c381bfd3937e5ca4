// The LU factorization of a sparse matrix, with its checks.
import { spanOf } from '@strided/internal-matrix';
import { CLEARLY_REGULAR, areEven, equilibrate, isSingular, sparseMatching, systemOf } from '@strided/internal-systems';
import { luPlanOf, type LuPlan } from '../analysis/lu-plan.ts';
import { areEqual } from '../analysis/permutations.ts';
import { NONE } from '../analysis/quotient-graph.ts';
import type { Compressed } from '../base/compressed.ts';
import { fillLu, newPanelFactors } from '../factors/panel-factors.ts';
import { PIVOT_THRESHOLD, factorByRows, refactorByRows } from '../factors/row-factors.ts';
import type { Triangles } from '../factors/triangles.ts';
import { estimateCondition } from './condition.ts';
import { notDetermined, refuseSingular } from './refusals.ts';
import { rescale, scaleSparse, type ScaledSparse } from './scaled.ts';
import { SPARSE, withEquations, type SparseSystem } from './solver.ts';

export interface LuState {
  plan: LuPlan;
  scaled: ScaledSparse;
  system: SparseSystem;
}

/** Past this growth, half the digits are gone, and the factors are made again with partial pivoting. */
const MOST_GROWTH = 2 ** 26;

/** Growth beyond this many times the largest element calls for a check of each solution. */
const UNCHECKED_GROWTH = 16;

/** Rows and columns whose scaled sizes have drifted further apart than this call for that check too. */
const MOST_DRIFT = 64;

function trianglesOf(caller: string, { matrix, largest }: ScaledSparse,
  { rowOf, byRows, bySupernodes }: LuPlan): Triangles {
  if (bySupernodes) {
    const panels = newPanelFactors(caller, bySupernodes.supernodes, rowOf);
    if (fillLu(panels, bySupernodes.graph, matrix.values) && panels.growth <= MOST_GROWTH * largest) return panels;
  }
  const rows = factorByRows(caller, matrix, byRows, PIVOT_THRESHOLD);
  return rows.growth <= MOST_GROWTH * largest ? rows : factorByRows(caller, matrix, byRows, 1);
}

function hasDrifted({ rowSizes, columnSizes, largest }: ScaledSparse): boolean {
  for (let k = 0; k < rowSizes.length; k++) {
    if (MOST_DRIFT * rowSizes[k] < largest || MOST_DRIFT * columnSizes[k] < largest) return true;
  }
  return false;
}

/** Estimates rcond, and decides whether solutions need a check. */
function checkedSystem(scaled: ScaledSparse, triangles: Triangles, work: Float64Array): SparseSystem {
  const { matrix, scaling, largest } = scaled;
  const factors = {
    rcond: 0,
    hasGrown: !(triangles.growth <= UNCHECKED_GROWTH * largest),
    triangles,
    work,
    undetermined: 0,
  };
  estimateCondition(scaled, factors);
  const system = systemOf(SPARSE, matrix, scaling, factors);
  system.needsCheck ||= hasDrifted(scaled);
  return withEquations(system);
}

function stateOf(caller: string, scaled: ScaledSparse, plan: LuPlan): LuState {
  const work = new Float64Array(scaled.matrix.rows);
  return { plan, scaled, system: checkedSystem(scaled, trianglesOf(caller, scaled, plan), work) };
}

/**
 * Factors a square, finite matrix whose pattern is ours. An earlier plan for that pattern serves if the matching is the
 * same. Gives the factors, which may be singular, or else an unknown that the zeros alone leave undetermined.
 */
export function luState(caller: string, A: Compressed, earlier?: LuPlan): LuState | number {
  const { rowOf, isComplete, scaling } = sparseMatching(A);
  if (!isComplete) return rowOf.indexOf(NONE);
  const plan = earlier && areEqual(earlier.rowOf, rowOf) ? earlier : luPlanOf(caller, A, rowOf);
  const matched = stateOf(caller, scaleSparse(A, scaling), plan);
  const isUniform = spanOf(scaling.rows) + spanOf(scaling.columns) <= Math.log2(MOST_DRIFT);
  if (matched.system.factors.rcond >= CLEARLY_REGULAR || isUniform) return matched;

  // Along a chain of equations, a matching's scaling can be far worse than that by the largest elements.
  const even = stateOf(caller, scaleSparse(A, equilibrate(SPARSE, A).scaling), plan);
  even.system = withEquations({ ...even.system, needsCheck: true });
  return even.system.factors.rcond > matched.system.factors.rcond ? even : matched;
}

/**
 * Factors new values with the old scaling and pivots, and tells whether those still serve.
 * If not, the state is spoiled.
 */
export function refill(state: LuState, values: Float64Array): boolean {
  const { plan: { bySupernodes }, scaled, system: { factors: { triangles, work } } } = state;
  rescale(scaled, values);
  const serves = triangles.kind === 'rows'
    ? refactorByRows(triangles, scaled.matrix, work)
    : bySupernodes && fillLu(triangles, bySupernodes.graph, scaled.matrix.values);
  if (!serves || !areEven(scaled.largest, scaled.largest) || !(triangles.growth <= MOST_GROWTH * scaled.largest)) {
    return false;
  }
  state.system = checkedSystem(scaled, triangles, work);
  return state.system.factors.rcond >= CLEARLY_REGULAR * Math.max(triangles.growth / scaled.largest, 1);
}

export function refuseSingularSystem(caller: string, { factors: { rcond, undetermined } }: SparseSystem): never {
  const cause = `A is singular: its reciprocal condition is ${rcond.toExponential(1)}. ${notDetermined(undetermined)}`;
  refuseSingular(caller, 'singular', cause, undetermined);
}

/** Refuses a singular matrix. */
export function regularLuState(caller: string, A: Compressed, earlier?: LuPlan): LuState {
  const state = luState(caller, A, earlier);
  if (typeof state === 'number') {
    refuseSingular(caller, 'singular', `A is singular by its zeros alone. ${notDetermined(state)}`, state);
  }
  return isSingular(state.system.factors.rcond) ? refuseSingularSystem(caller, state.system) : state;
}
