// P*A*Q = L*U, a row at a time, in time proportional to the arithmetic. row-factors.ts describes the result.
// A search finds the earlier rows that a row needs, and its pivot is chosen among the columns that are still free.
// Gilbert and Peierls, "Sparse partial pivoting in time proportional to arithmetic operations", 1988.
// Eisenstat and Liu, "Exploiting structural symmetry in a sparse partial pivoting code", 1993.
//
// The kernel starts at step `first`, and gives the step at which it ran out of room, or the order.
// Until all steps are done, the indices of U are A's own columns, and not yet their positions.
import { defineKernel } from '@strided/internal-kernels';
import { TINY_PIVOT } from '../panels.ts';

/** `searchEnds` has this for a row of U that a search must read whole. */
const UNPRUNED = 0;

interface Elimination {
  /** The position of each column. At step k, those from k on are free. */
  positions: Int32Array;
  starts: Int32Array;
  pivots: Int32Array;
  searchEnds: Int32Array;
  indices: Int32Array;
  factors: Float64Array;
  /** One more than the last step that met each column. */
  marks: Int32Array;
  path: Int32Array;
  cursors: Int32Array;
  /**
   * The free columns that this step has met, from the start; and the others, from the end, in an order for the updates.
   */
  met: Int32Array;
  freeCount: number;
  firstUsed: number;
}

/** Meets every column that step k reaches from one, through the rows of U. */
function search(E: Elimination, k: number, root: number): void {
  const { positions, starts, pivots, searchEnds, indices, marks, path, cursors, met } = E;
  marks[root] = k + 1;
  if (positions[root] >= k) {
    met[E.freeCount++] = root;
    return;
  }
  path[0] = root;
  cursors[0] = pivots[positions[root]] + 1;
  for (let depth = 0; depth >= 0;) {
    const s = positions[path[depth]];
    const end = searchEnds[s] === UNPRUNED ? starts[s + 1] : searchEnds[s];
    let p = cursors[depth];
    for (; p < end; p++) {
      const j = indices[p];
      if (marks[j] === k + 1) continue;
      marks[j] = k + 1;
      if (positions[j] < k) break;
      met[E.freeCount++] = j;
    }
    if (p === end) {
      met[--E.firstUsed] = path[depth--];
    } else {
      cursors[depth++] = p + 1;
      path[depth] = indices[p];
      cursors[depth] = pivots[positions[indices[p]]] + 1;
    }
  }
}

/** The planned column, unless it has less than `threshold` times the largest free element. */
function choosePivot({ met, freeCount }: Elimination, x: Float64Array, planned: number, threshold: number): number {
  let best = met[0];
  for (let t = 1; t < freeCount; t++) if (Math.abs(x[met[t]]) > Math.abs(x[best])) best = met[t];
  return x[planned] !== 0 && Math.abs(x[planned]) >= threshold * Math.abs(x[best]) ? planned : best;
}

/** If row s of U has the column of pivot k, which used it, a search finds its free columns through row k instead. */
function prune({ positions, starts, pivots, searchEnds, indices, factors }: Elimination, s: number, k: number,
  column: number): void {
  const end = starts[s + 1];
  let p = pivots[s] + 1;
  while (p < end && indices[p] !== column) p++;
  if (p === end) return;
  let kept = pivots[s] + 1;
  for (p = kept; p < end; p++) {
    const j = indices[p];
    if (positions[j] > k) continue;
    const value = factors[p];
    indices[p] = indices[kept];
    factors[p] = factors[kept];
    indices[kept] = j;
    factors[kept++] = value;
  }
  searchEnds[s] = kept;
}

/** l := x*U^-1, and x := x - l*U. Stores l from `end` on, and gives where it ends. */
function subtractUsedRows({ positions, starts, pivots, indices, factors, met, firstUsed }: Elimination, x: Float64Array,
  end: number): number {
  for (let t = firstUsed; t < met.length; t++) {
    const s = positions[met[t]];
    const l = x[met[t]];
    x[met[t]] = 0;
    indices[end] = s;
    factors[end++] = l;
    for (let p = pivots[s] + 1, last = starts[s + 1]; p < last; p++) x[indices[p]] -= l * factors[p];
  }
  return end;
}

/** u := x/pivot. Stores the pivot and u from `end` on. */
function storePivotRow({ starts, pivots, indices, factors, met, freeCount }: Elimination, k: number, column: number,
  x: Float64Array, end: number): void {
  const pivot = x[column] === 0 ? TINY_PIVOT : x[column];
  pivots[k] = end;
  indices[end] = k;
  factors[end++] = pivot;
  for (let t = 0; t < freeCount; t++) {
    if (met[t] !== column) {
      indices[end] = met[t];
      factors[end++] = x[met[t]] / pivot;
    }
    x[met[t]] = 0;
  }
  starts[k + 1] = end;
}

function base(first: number, threshold: number, rowStarts: Int32Array, columnIndices: Int32Array, values: Float64Array,
  rowOrder: Int32Array, blockStarts: Int32Array, columnOrder: Int32Array, positions: Int32Array, starts: Int32Array,
  pivots: Int32Array, searchEnds: Int32Array, indices: Int32Array, factors: Float64Array): number {
  const n = rowOrder.length;
  const [marks, path, cursors, met] = Array.from({ length: 4 }, () => new Int32Array(n));
  const E = {
    positions,
    starts,
    pivots,
    searchEnds,
    indices,
    factors,
    marks,
    path,
    cursors,
    met,
    freeCount: 0,
    firstUsed: n,
  };
  const x = new Float64Array(n);
  for (let k = first, block = 0; k < n; k++) {
    while (blockStarts[block + 1] <= k) block++;
    let end = starts[k];
    if (end + n > indices.length) return k;

    // x := row k of A, within its block. What lies before the block is stored as it is.
    E.freeCount = 0;
    E.firstUsed = n;
    for (let p = rowStarts[rowOrder[k]]; p < rowStarts[rowOrder[k] + 1]; p++) {
      const j = columnIndices[p];
      if (positions[j] < blockStarts[block]) {
        indices[end] = positions[j];
        factors[end++] = values[p];
      } else {
        x[j] = values[p];
        if (marks[j] !== k + 1) search(E, k, j);
      }
    }
    end = subtractUsedRows(E, x, end);

    // The pivot's column changes places with the planned one.
    const column = choosePivot(E, x, columnOrder[k], threshold);
    columnOrder[positions[column]] = columnOrder[k];
    positions[columnOrder[k]] = positions[column];
    columnOrder[k] = column;
    positions[column] = k;
    storePivotRow(E, k, column, x, end);
    for (let t = E.firstUsed; t < n; t++) {
      if (searchEnds[positions[met[t]]] === UNPRUNED) prune(E, positions[met[t]], k, column);
    }
  }
  return n;
}

export const eliminateRows = /* @__PURE__ */ defineKernel({
  name: 'eliminate_rows',
  parameters: ['number', 'number', 'reads Int32Array', 'reads Int32Array', 'reads Float64Array', 'reads Int32Array',
    'reads Int32Array', 'updates Int32Array', 'updates Int32Array', 'updates Int32Array', 'updates Int32Array',
    'updates Int32Array', 'updates Int32Array', 'updates Float64Array'],
  base,
  work: (_first, _threshold, _rowStarts, columnIndices) => columnIndices.length,
  from: 30,
});
