// The method of conjugate gradients, with a preconditioner. Hestenes and Stiefel, 1952.
import type { View } from '@strided/internal-algorithms';
import { asColumn, axpy, inner, scal } from '@strided/internal-matrix';
import type { LinearMap } from './maps.ts';

export interface Iteration {
  A: LinearMap;
  precondition: LinearMap;
  b: View;
  x: View;
  /** The length of residual to reach, and the least that was reached. */
  goal: number;
  reached: number;
  iterations: number;
  maxIterations: number;
}

export type Ending = 'converged' | 'stalled' | 'exhausted' | 'flat' | 'negative curvature' | 'bad preconditioner';

/** Curvature within this ratio of the greatest so far is rounding, and tells of a null vector. */
const FLAT = 2 ** -48;

/** A new start from the true residual must at least halve it. */
const PROGRESS = 0.5;

/** Iterates from the residual r, until the one that the recurrence carries reaches the goal. */
function descend(state: Iteration, r: View): Ending {
  const { A, precondition, x, goal } = state;
  let [p, z] = [0, 1].map((): View => asColumn(new Float64Array(r.rows)));
  const q = asColumn(new Float64Array(r.rows));
  // `size` is p^T*M*p, for the matrix M that the preconditioner inverts. With it, curvature has no units.
  for (let rho = Infinity, size = 0, steepest = 0; state.iterations < state.maxIterations;) {
    // p := z + beta*p, where z is M^-1*r
    precondition(r, z);
    const next = inner(r, z);
    if (!(next > 0)) return 'bad preconditioner';
    const beta = next / rho;
    [p, z] = [axpy(beta, p, z), p];
    size = next + beta * beta * size;
    rho = next;

    A(p, q);
    const curvature = inner(p, q);
    steepest = Math.max(steepest, curvature / size);
    if (curvature / size < -FLAT * steepest) return 'negative curvature';
    if (!(curvature / size > FLAT * steepest)) return 'flat';
    // x := x + alpha*p, and r := r - alpha*A*p
    axpy(rho / curvature, p, x);
    axpy(-rho / curvature, q, r);
    state.iterations++;
    const length = Math.sqrt(inner(r, r));
    if (length <= goal) return 'converged';
    state.reached = Math.min(state.reached, length);
  }
  return 'exhausted';
}

/** The recurrence drifts from the true residual, so the method starts again from that until it too is small. */
export function iterate(state: Iteration): Ending {
  const { A, b, x, goal } = state;
  const r = asColumn(new Float64Array(b.rows));
  for (let before = Infinity, ending: Ending = 'converged';; ending = descend(state, r)) {
    // r := b - A*x
    A(x, r);
    axpy(1, b, scal(-1, r));
    const length = Math.sqrt(inner(r, r));
    if (length <= goal) return 'converged';
    if (ending !== 'converged') return ending;
    state.reached = length;
    if (!(length < PROGRESS * before)) return 'stalled';
    before = length;
  }
}
