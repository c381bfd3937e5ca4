// Solves A*X = B for a square A, over any storage and factorization. With the scalings R and C, the stages are:
//
//   factorSystem   1. Equilibrate: scale the rows and then the columns by their largest elements.   equilibrate.ts
//                  2. Factor R*A*C, watch the growth of the pivots, and estimate rcond.              the method
//                  3. If rcond is poor, scale by a matching, factor again, and keep the better.     the method
//                     A sparse LU needs the matching for its pivots, so it takes stage 3 before stage 1.
//   checkRegular   4. Refuse an rcond below 2^-52.
//   solveSystem    5. Y := R*B, in slices if that would leave the range of doubles.                 right-hand-sides.ts
//                  6. Y := (R*A*C)^-1*Y                                                             the method
//                  7. If units lie far apart or the pivots grew, refine until each equation holds.  refine.ts
//                  8. X := C*Y, and refuse one that overflows.                                      right-hand-sides.ts
import type { View } from '@strided/internal-algorithms';
import {
  EXPONENT_SPAN,
  LinearAlgebraError,
  copyOf,
  representable,
  spanOf,
  type Scaling,
} from '@strided/internal-matrix';
import { equilibrate, goodRcond, liesFarApart } from './equilibrate.ts';
import type { Factors, Method, Solver, System } from './method.ts';
import { refine } from './refine.ts';
import { scaleRightHandSides, unscaleSolutions, type RightHandSides } from './right-hand-sides.ts';

/** With an rcond of this size a matrix is clearly regular, and only its accuracy could gain from another scaling. */
export const CLEARLY_REGULAR = 2 ** -46;

/** An element counts as large from this ratio to the largest. */
const LARGE_ELEMENT = 1 / 8;

/** The system of some factors. It is the whole of `factorSystem` for a caller that knows a good scaling. */
export function systemOf<M, F extends Factors>(method: Solver<M, F>, A: M, scaling: Scaling, factors: F): System<M, F> {
  const needsCheck = factors.hasGrown || liesFarApart(scaling);
  return { method, A, scaling, factors, isPatternSingular: false, needsCheck };
}

export function factorSystem<M, F extends Factors>(method: Method<M, F>, A: M): System<M, F> {
  const scaled = equilibrate(method, A);
  const first = systemOf(method, A, scaled.scaling, method.factor(scaled, A));
  const { rcond } = first.factors;
  if (rcond >= goodRcond(scaled.rowSizes.length, scaled.scaling.rows !== undefined)) return first;
  if (rcond >= CLEARLY_REGULAR && method.hasMatching(A, scaled.scaling, LARGE_ELEMENT * scaled.largest)) return first;

  const scaling = method.matchingScaling(A);
  if (!scaling) return { ...first, isPatternSingular: true };
  // Along a chain of equations the exponents add up. Past the span of doubles they are no units of any real problem.
  if (Math.max(spanOf(scaling.rows), spanOf(scaling.columns)) > 2 * EXPONENT_SPAN) return first;
  const second = systemOf(method, A, scaling, method.factor(method.scale(A, scaling), A));
  // A matching can bring the scaled units near each other, though the caller's lie far apart.
  return second.factors.rcond > rcond ? { ...second, needsCheck: second.needsCheck || first.needsCheck } : first;
}

export function rcondOf({ factors, isPatternSingular }: System<unknown, Factors>): number {
  return isPatternSingular ? 0 : factors.rcond;
}

export function isSingular(rcond: number): boolean {
  return !(rcond >= Number.EPSILON);
}

export function checkRegular(caller: string, rcond: number, advice: string): void {
  if (!isSingular(rcond)) return;
  const cause = `A is singular: its reciprocal condition is ${rcond.toExponential(1)}`;
  throw new LinearAlgebraError('singular', `${caller}: ${cause}.${advice}`);
}

/** Gives X, for a regular system. `advice` ends the refusal of a solution that cannot be refined. */
export function solveSystem<M, F extends Factors>(caller: string, system: System<M, F>, B: View, advice = ''): View {
  return solveScaled(caller, system, scaleRightHandSides(B, system.scaling.rows), advice);
}

/** Stages 6 to 8, for right-hand sides that are scaled already. */
export function solveScaled<M, F extends Factors>(caller: string, system: System<M, F>, scaled: RightHandSides,
  advice = ''): View {
  const { method, factors, scaling } = system;
  const Y = system.needsCheck ? copyOf(scaled.columns) : scaled.columns;
  method.substitute(factors, Y);
  if (system.needsCheck && !refine(system, Y, scaled.columns)) {
    const cause = factors.hasGrown ? 'the pivots grew too much' : "A's units lie too far apart";
    throw new LinearAlgebraError('no-convergence',
      `${caller}: refinement could not make every equation hold, since ${cause}.${advice}`);
  }
  return representable(caller, unscaleSolutions(scaled, Y, scaling.columns));
}
