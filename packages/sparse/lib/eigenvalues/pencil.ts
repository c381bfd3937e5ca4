// The problem `A*x = value*B*x`, and the operators that it offers.
import type { View } from '@strided/internal-algorithms';
import { applyScaling, asColumn, copy, largestElement, refuseUnconverged } from '@strided/internal-matrix';
import { CLEARLY_REGULAR, isSingular, solveSystem } from '@strided/internal-systems';
import { eliminationTreeOf, type EliminationTree } from '../analysis/elimination-tree.ts';
import { graphOf, type Graph } from '../analysis/graph.ts';
import { combination } from '../base/combine.ts';
import type { Compressed } from '../base/compressed.ts';
import { diagonalMatrix, elementOf } from '../base/elements.ts';
import { writeProduct } from '../base/products.ts';
import { fillRandom } from '../base/random.ts';
import { isCholesky } from '../factors/triangles.ts';
import { choleskySystem, newCholeskyState, type CholeskyState } from '../systems/cholesky-system.ts';
import { luState } from '../systems/lu-system.ts';
import { SPARSE, type SparseSystem } from '../systems/solver.ts';
import { AIMED_RESIDUAL, SAFE_RANGE, normBound, type Operator } from './operator.ts';

export interface Pencil {
  caller: string;
  /** Both are symmetric, with their largest elements near 1. Without B, it is the identity. */
  A: Compressed;
  B: Compressed | undefined;
  /** Lower bounds of their two norms. */
  normOfA: number;
  normOfB: number;
  /** The least ratio of A's diagonal to B's that is not zero. Rounding moves a small eigenvalue in proportion to it. */
  unit: number;
  /** The factors of B. */
  masses: SparseSystem | undefined;
  /** The analysis of A - shift*B, once it is needed. */
  analysis?: { graph: Graph; tree: EliminationTree; state?: CholeskyState };
}

/** The inverse of A - shift*B. */
export interface Shifted extends Operator {
  shift: number;
}

/**
 * Without a shift, a small eigenvalue is converged until its residual is this ratio of it, or this ratio of the norm.
 */
const SMALL_VALUE_RESIDUAL = 1e-7;
const LEAST_RESIDUAL = 1e-14;

/** With a shift, a residual is at most this ratio of its eigenvalue, which leaves that all its digits. */
const SHIFTED_RESIDUAL = 1e-8;

/** Eigenvalues within this many roundings of `unit` are equal, though a near shift may set them apart by this ratio. */
const EQUAL_ROUNDINGS = 4;
const MOST_BLUR = 1e-2;

export function pencilOf(caller: string, A: Compressed, B?: Compressed, masses?: SparseSystem): Pencil {
  const [normOfA, normOfB] = [normBound(A), B ? normBound(B) : 1];
  let unit = normOfA / normOfB || 1;
  for (let i = 0; i < A.rows; i++) {
    const ratio = Math.abs(elementOf(A, i, i)) / (B ? elementOf(B, i, i) : 1);
    if (ratio > 0 && ratio < unit) unit = ratio;
  }
  return { caller, A, B, normOfA, normOfB, unit, masses };
}

/** No eigenvalue lies below this, by Gershgorin's theorem. With B there is no such bound. */
export function lowerBound({ A: { rows, rowStarts, columnIndices, values }, B }: Pencil): number {
  let bound = Infinity;
  for (let i = 0, p = 0; i < rows; i++) {
    let edge = 0;
    for (; p < rowStarts[i + 1]; p++) edge += columnIndices[p] === i ? values[p] : -Math.abs(values[p]);
    bound = Math.min(bound, edge);
  }
  return B ? -Infinity : bound;
}

/**
 * y := M^-1*y, for a factored M.
 * Cholesky's error is small beside M in any units, and that is all that matters here.
 */
function divide(caller: string, system: SparseSystem, y: View): void {
  const { factors, scaling } = system;
  if (system.needsCheck && !isCholesky(factors.triangles)) {
    copy(solveSystem(caller, system, y), y);
  } else {
    SPARSE.substitute(factors, applyScaling(y, { rows: scaling.rows }));
    applyScaling(y, { rows: scaling.columns });
  }
}

/** -B^-1*A, whose greatest eigenvalues are minus the pencil's least. */
export function plainOperator({ caller, A, B, normOfA, normOfB, masses }: Pencil): Operator {
  const norm = normOfA / normOfB;
  return {
    order: A.rows,
    apply(x, y) {
      writeProduct(A, x, y, false, -1);
      if (masses) divide(caller, masses, y);
    },
    B,
    isInverse: false,
    range: Infinity,
    tolerance: (value) =>
      Math.min(Math.max(SMALL_VALUE_RESIDUAL * Math.abs(value), LEAST_RESIDUAL * norm),
        AIMED_RESIDUAL * Math.max(norm, Math.abs(value))),
  };
}

function shiftedMatrix({ caller, A, B }: Pencil, shift: number): Compressed {
  return combination(caller, A, -shift, B ?? diagonalMatrix(caller, new Float64Array(A.rows).fill(1)));
}

export function analysisOf(pencil: Pencil): NonNullable<Pencil['analysis']> {
  if (!pencil.analysis) {
    const graph = graphOf(pencil.caller, shiftedMatrix(pencil, 0));
    pencil.analysis = { graph, tree: eliminationTreeOf(graph) };
  }
  return pencil.analysis;
}

/** (A - shift*B)^-1*B, whose eigenvalues are the reciprocals of the pencil's distances from the shift. */
function inverseOperator({ caller, A, B, unit, normOfA, normOfB }: Pencil, shift: number,
  system: SparseSystem): Shifted {
  const blur = EQUAL_ROUNDINGS * Number.EPSILON * Math.max(unit, Math.abs(shift));
  return {
    order: A.rows,
    apply(x, y) {
      if (B) writeProduct(B, x, y);
      else copy(x, y);
      divide(caller, system, y);
    },
    B,
    isInverse: true,
    range: SAFE_RANGE,
    tolerance(value) {
      // After one more solve, the pencil's residual is the operator's over the square of its eigenvalue.
      const size = Math.abs(value);
      const aimed = Math.min(AIMED_RESIDUAL * Math.max(size * normOfA / normOfB, 1), SHIFTED_RESIDUAL);
      return size * Math.max(aimed, Math.min(blur * size, MOST_BLUR));
    },
    shift,
  };
}

/** Gives undefined unless the shift lies below every eigenvalue, which Cholesky's factorization tells. */
export function shiftBelow(pencil: Pencil, shift: number): Shifted | undefined {
  const analysis = analysisOf(pencil);
  analysis.state ??= newCholeskyState(pencil.caller, analysis.graph, analysis.tree);
  const system = choleskySystem(analysis.state, shiftedMatrix(pencil, shift));
  return typeof system === 'number' || isSingular(system.factors.rcond)
    ? undefined
    : inverseOperator(pencil, shift, system);
}

/** A shift that makes the matrix singular moves by the first ratio of its units, and then by the second factor more. */
export const FIRST_MOVE = 2 ** -42;
export const MOVE_GROWTH = 2 ** 6;
export const MOST_MOVES = 12;

/** The greatest eigenvalue of an inverse, roughly. */
function stretchOf({ order, apply }: Shifted): number {
  const [x, y] = [0, 1].map(() => asColumn(new Float64Array(order)));
  fillRandom(x, 1);
  apply(x, y);
  return largestElement(y.data);
}

/** Takes a shift anywhere in the spectrum, and moves it off an eigenvalue. */
export function shiftWithin(pencil: Pencil, wanted: number): Shifted {
  const unit = Math.max(pencil.unit, Math.abs(wanted));
  for (let moves = 0; moves < MOST_MOVES; moves++) {
    const shift = moves === 0 ? wanted : wanted - FIRST_MOVE * unit * MOVE_GROWTH ** (moves - 1);
    const state = luState(pencil.caller, shiftedMatrix(pencil, shift));
    if (typeof state === 'number' || state.system.factors.rcond < (moves === 0 ? CLEARLY_REGULAR : Number.EPSILON)) {
      continue;
    }
    // Scaling can make a matrix regular whose least eigenvalue is too small to be deflated.
    const shifted = inverseOperator(pencil, shift, state.system);
    if (stretchOf(shifted) * unit * Number.EPSILON < 1) return shifted;
  }
  return refuseUnconverged(pencil.caller, 'the matrix stays singular at every shift that was tried');
}
