// What either kind of factors is used for.
import { at, type View } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { signOf } from '../analysis/permutations.ts';
import { solveRows } from './kernels/solve_rows.ts';
import { solvePanels, type PanelFactors } from './panel-factors.ts';
import { pivotsOfPanels } from './panels.ts';
import { solveRowsTransposed, type RowFactors } from './row-factors.ts';

export type Triangles = PanelFactors | RowFactors;

/** This many right-hand sides share one pass over the factors. */
const SIDES_AT_ONCE = 32;

export function isCholesky(F: Triangles): boolean {
  return F.kind === 'panels' && F.lower === F.upper;
}

function solveOrdered(F: Triangles, X: Float64Array, isTransposed: boolean): void {
  if (F.kind === 'panels') solvePanels(F, X, isTransposed);
  else if (isTransposed) solveRowsTransposed(F, X);
  else solveRows(F.blockStarts, F.starts, F.pivots, F.indices, F.values, X);
}

/** B := A^-1*B; or for one column, A^-T*B. `work` has A's order. */
export function solveTriangles(F: Triangles, B: View, work: Float64Array, isTransposed = false): void {
  const { data, rows: n, columns, down } = B;
  const equations = isTransposed ? F.columnOrder : F.rowOrder;
  const unknowns = isTransposed ? F.rowOrder : F.columnOrder;
  const room = columns === 1 ? work : uncleared('solve', n, Math.min(columns, SIDES_AT_ONCE));
  for (let first = 0; first < columns && n > 0; first += SIDES_AT_ONCE) {
    const count = Math.min(columns - first, SIDES_AT_ONCE);
    const X = n * count === room.length ? room : room.subarray(0, n * count);
    for (let j = 0, q = 0; j < count; j++) {
      for (let k = 0, top = at(B, 0, first + j); k < n; k++, q++) X[q] = data[top + equations[k] * down];
    }
    solveOrdered(F, X, isTransposed);
    for (let j = 0, q = 0; j < count; j++) {
      for (let k = 0, top = at(B, 0, first + j); k < n; k++, q++) data[top + unknowns[k] * down] = X[q];
    }
  }
}

/** The determinant of the matrix that was factored. */
export function determinantOf(F: Triangles): { sign: number; logarithm: number } {
  const pivots = F.kind === 'rows'
    ? Float64Array.from(F.pivots, (p) => F.values[p])
    : pivotsOfPanels(F.supernodes, F.upper);
  let sign = signOf(F.rowOrder) * signOf(F.columnOrder);
  let logarithm = 0;
  for (const pivot of pivots) {
    sign *= Math.sign(pivot);
    logarithm += Math.log(Math.abs(pivot));
  }
  if (F.kind === 'rows') return { sign, logarithm };
  if (isCholesky(F)) return { sign, logarithm: 2 * logarithm };
  const { columnStarts } = F.supernodes;
  for (let s = 0, j = 0; j < F.swaps.length; j++) {
    if (j === columnStarts[s + 1]) s++;
    if (F.swaps[j] !== j - columnStarts[s]) sign = -sign;
  }
  return { sign, logarithm };
}
