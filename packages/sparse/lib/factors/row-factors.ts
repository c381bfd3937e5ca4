// An LU factorization by rows, which suits circuits, and serves for any matrix.
import { uncleared } from '@strided/internal-input';
import { NO_ARRAY } from '@strided/internal-strided';
import type { RowPlan } from '../analysis/lu-plan.ts';
import { inverseOf } from '../analysis/permutations.ts';
import { NO_INDICES, allocating, checkCount, unclearedIndices, type Compressed } from '../base/compressed.ts';
import { eliminateRows } from './kernels/eliminate_rows.ts';
import { refactorRows } from './kernels/refactor_rows.ts';

/**
 * Row k has its entries of L from `starts[k]` on, then its pivot at `pivots[k]`, and then its entries of U, whose
 * diagonal is ones. Only the diagonal blocks are factored: the entries of L before a row's block are A's own.
 */
export interface RowFactors {
  kind: 'rows';
  rowOrder: Int32Array;
  columnOrder: Int32Array;
  /** The position of each column in `columnOrder`. */
  positions: Int32Array;
  blockStarts: Int32Array;
  starts: Int32Array;
  pivots: Int32Array;
  indices: Int32Array;
  values: Float64Array;
  /** The largest element of L, or of U before its division by the pivot. */
  growth: number;
}

/** A planned pivot is kept, since it keeps the fill low, unless it is below this ratio of the largest in its row. */
export const PIVOT_THRESHOLD = 0.01;

/** Old pivots are kept down to this ratio, so that values which drift do not call for new ones at every step. */
export const OLD_PIVOT_THRESHOLD = PIVOT_THRESHOLD / 10;

/** The first guess of the factors' size is at most this many times the matrix's. */
const MOST_GUESSED_FILL = 8;

/** Gives the factors room for `entries` entries, and keeps those that they have. */
function resize(caller: string, F: RowFactors, entries: number): void {
  checkCount(caller, 'the number of entries in the factors', entries);
  const kept = Math.min(entries, F.indices.length);
  const indices = allocating(caller, `a factor of ${entries} entries`, () => unclearedIndices(entries));
  const values = allocating(caller, `a factor of ${entries} entries`, () => uncleared(caller, entries, 1));
  indices.set(F.indices.subarray(0, kept));
  values.set(F.values.subarray(0, kept));
  F.indices = indices;
  F.values = values;
}

/** Turns the columns of U into their positions, and measures the growth. */
function finish(F: RowFactors): void {
  const { positions, starts, pivots, indices, values } = F;
  let growth = 0;
  for (let k = 0; k < pivots.length; k++) {
    const pivot = Math.abs(values[pivots[k]]);
    for (let p = starts[k]; p <= pivots[k]; p++) growth = Math.max(growth, Math.abs(values[p]));
    for (let p = pivots[k] + 1; p < starts[k + 1]; p++) {
      indices[p] = positions[indices[p]];
      growth = Math.max(growth, pivot * Math.abs(values[p]));
    }
  }
  F.growth = growth;
}

/** Takes a scaled matrix whose zeros allow a matching. `threshold` is 1 for partial pivoting. */
export function factorByRows(caller: string, A: Compressed, plan: RowPlan, threshold: number): RowFactors {
  const n = A.rows;
  const F: RowFactors = {
    kind: 'rows',
    rowOrder: plan.rowOrder,
    columnOrder: plan.columnOrder.slice(),
    positions: inverseOf(plan.columnOrder),
    blockStarts: plan.blockStarts,
    starts: new Int32Array(n + 1),
    pivots: new Int32Array(n),
    indices: NO_INDICES,
    values: NO_ARRAY,
    growth: 0,
  };
  const searchEnds = new Int32Array(n);
  let room = Math.min(plan.expectedEntries, MOST_GUESSED_FILL * A.values.length);
  for (let done = 0; done < n; room = Math.ceil(1.5 * room) + n) {
    resize(caller, F, room + n);
    done = eliminateRows(done, threshold, A.rowStarts, A.columnIndices, A.values, F.rowOrder, F.blockStarts,
      F.columnOrder, F.positions, F.starts, F.pivots, searchEnds, F.indices, F.values);
  }
  F.indices = F.indices.subarray(0, F.starts[n]);
  F.values = F.values.subarray(0, F.starts[n]);
  finish(F);
  return F;
}

/** Gives the factors new values, and tells whether their pivots still serve. `work` has the matrix's order. */
export function refactorByRows(F: RowFactors, A: Compressed, work: Float64Array): boolean {
  F.growth = refactorRows(OLD_PIVOT_THRESHOLD, A.rowStarts, A.columnIndices, A.values, F.rowOrder, F.blockStarts,
    F.positions, F.starts, F.pivots, F.indices, work, F.values);
  return F.growth < Infinity;
}

/** x := (L*U)^-T*x. Only the estimate of the condition needs this, and seldom. */
export function solveRowsTransposed({ blockStarts, starts, pivots, indices, values }: RowFactors,
  x: Float64Array): void {
  for (let block = blockStarts.length - 2; block >= 0; block--) {
    for (let k = blockStarts[block]; k < blockStarts[block + 1]; k++) {
      for (let p = pivots[k] + 1; p < starts[k + 1]; p++) x[indices[p]] -= values[p] * x[k];
    }
    for (let k = blockStarts[block + 1] - 1; k >= blockStarts[block]; k--) {
      x[k] /= values[pivots[k]];
      for (let p = starts[k]; p < pivots[k]; p++) x[indices[p]] -= values[p] * x[k];
    }
  }
}
