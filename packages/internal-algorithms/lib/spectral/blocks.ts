// The tolerances of a working copy are absolute, so a small block that nothing ties to a large one would drown in them.
// Each separate block therefore gets a scale of its own.
import { unitScale } from '../norms/range.ts';

/** The power of two that lifts a block of this max norm to about 1. A larger block is left alone. */
function liftFor(norm: number): number {
  return norm > 0 && norm < 1 ? unitScale(norm) : 1;
}

/** Whether a tridiagonal or bidiagonal matrix falls apart after row k, since e[k] is a rounding error beside d. */
function fallsApart(d: Float64Array, e: Float64Array, k: number): boolean {
  return Math.abs(e[k]) <= Number.EPSILON / 2 * (Math.abs(d[k]) + Math.abs(d[k + 1]));
}

/** Leaves the values of the rows from `top` to `bottom` in d. Gives 1 if it reaches a cap. */
type BlockSolver = (top: number, bottom: number) => number;

/** Solves each block of a tridiagonal or bidiagonal matrix at its own scale. */
export function solveByBlocks(d: Float64Array, e: Float64Array, solve: BlockSolver): number {
  for (let first = 0; first < d.length;) {
    let last = first;
    let norm = Math.abs(d[first]);
    for (; last < d.length - 1 && !fallsApart(d, e, last); last++) {
      norm = Math.max(norm, Math.abs(e[last]), Math.abs(d[last + 1]));
    }
    const lift = liftFor(norm);
    for (let i = first; i <= last; i++) d[i] *= lift;
    for (let i = first; i < last; i++) e[i] *= lift;
    if (solve(first, last)) return 1;
    for (let i = first; i <= last; i++) d[i] /= lift;
    first = last + 1;
  }
  return 0;
}
