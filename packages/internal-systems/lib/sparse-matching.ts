// Matches each row of a sparse matrix to a column of its own, so that the product of those elements is largest. The
// duals of that assignment problem are a scaling in which no element reaches 2, and each matched one is at least 1.
// Duff and Koster, "On algorithms for permuting large entries to the diagonal of a sparse matrix", 2001.
import { binaryOrder } from '@strided/internal-algorithms';
import type { Scaling } from '@strided/internal-matrix';
import { Heap } from './heap.ts';

/** The entries of row i are those from `rowStarts[i]` to before `rowStarts[i + 1]`. */
export interface CompressedRows {
  readonly rowStarts: Int32Array;
  readonly columnIndices: Int32Array;
  readonly values: Float64Array;
}

export interface Matching {
  /** The row of each column, or -1 for a column that the zeros leave without one. */
  rowOf: Int32Array;
  isComplete: boolean;
  /** It has a meaning only if the matching is complete. */
  scaling: Required<Scaling>;
}

/** The cost of an entry is minus its binary order. Its slack is that cost less the duals of its row and its column. */
interface Assignment {
  A: CompressedRows;
  costs: Float64Array;
  rowDuals: Float64Array;
  columnDuals: Float64Array;
  rowOf: Int32Array;
  columnOf: Int32Array;
  /**
   * For the search: each column's distance from the root, which is Infinity between searches, and the row before it.
   */
  distances: Float64Array;
  cameFrom: Int32Array;
  heap: Heap;
}

/** Gives each row, and then each column, an entry without slack. */
function startDuals({ A: { rowStarts, columnIndices }, costs, rowDuals, columnDuals }: Assignment): void {
  for (let i = 0; i < rowDuals.length; i++) {
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) rowDuals[i] = Math.min(rowDuals[i], costs[p]);
    if (rowDuals[i] === Infinity) rowDuals[i] = 0;
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      columnDuals[columnIndices[p]] = Math.min(columnDuals[columnIndices[p]], costs[p] - rowDuals[i]);
    }
  }
  for (let j = 0; j < columnDuals.length; j++) if (columnDuals[j] === Infinity) columnDuals[j] = 0;
}

/** Matches each free row to a free column without slack, if it has one, or only to its own. */
function matchGreedily(assignment: Assignment, isDiagonalOnly: boolean): void {
  const { A: { rowStarts, columnIndices }, costs, rowDuals, columnDuals, rowOf, columnOf } = assignment;
  for (let i = 0; i < columnOf.length; i++) {
    for (let p = rowStarts[i]; p < rowStarts[i + 1] && columnOf[i] < 0; p++) {
      const j = columnIndices[p];
      if (rowOf[j] >= 0 || costs[p] !== rowDuals[i] + columnDuals[j] || (isDiagonalOnly && j !== i)) continue;
      rowOf[j] = i;
      columnOf[i] = j;
    }
  }
}

/** Matches one more row, along the path of least slack to a free column, by Dijkstra's search. Tells whether it did. */
function augment(assignment: Assignment, root: number): boolean {
  const { A, costs, rowDuals, columnDuals, rowOf, columnOf, distances, cameFrom, heap } = assignment;
  const { rowStarts, columnIndices } = A;
  const reached: number[] = [];
  let end = -1;
  let shortest = Infinity;
  heap.size = 0;
  for (let i = root, distance = 0; distance < shortest;) {
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      const j = columnIndices[p];
      const through = distance + costs[p] - rowDuals[i] - columnDuals[j];
      if (!(through < distances[j] && through < shortest)) continue;
      if (distances[j] === Infinity) reached.push(j);
      distances[j] = through;
      cameFrom[j] = i;
      if (rowOf[j] >= 0) {
        heap.push(j, through);
      } else {
        end = j;
        shortest = through;
      }
    }
    // A column is pushed again when a shorter path reaches it, and its earlier places in the heap are passed over.
    for (distance = heap.leastKey; distance < shortest; distance = heap.leastKey) {
      const j = heap.pop();
      i = rowOf[j];
      if (distances[j] === distance) break;
    }
  }

  if (end < 0) {
    // No later path leads through these columns to a free one either, so no later search enters them.
    for (const j of reached) distances[j] = -Infinity;
    return false;
  }
  // The new duals take the slack out of the path, and leave none negative.
  for (const j of reached) {
    if (distances[j] < shortest) {
      columnDuals[j] -= shortest - distances[j];
      rowDuals[rowOf[j]] += shortest - distances[j];
    }
    distances[j] = Infinity;
  }
  rowDuals[root] += shortest;
  // Each row on the path moves one column along it.
  for (let j = end; j >= 0;) {
    const i = cameFrom[j];
    const left = columnOf[i];
    rowOf[j] = i;
    columnOf[i] = j;
    j = left;
  }
  return true;
}

/** Takes a square matrix. It matches as many rows as the zeros allow. */
export function sparseMatching(A: CompressedRows): Matching {
  const n = A.rowStarts.length - 1;
  const costs = new Float64Array(A.rowStarts[n]);
  for (let p = 0; p < costs.length; p++) costs[p] = A.values[p] === 0 ? Infinity : -binaryOrder(A.values[p]);
  const assignment = {
    A,
    costs,
    rowDuals: new Float64Array(n).fill(Infinity),
    columnDuals: new Float64Array(n).fill(Infinity),
    rowOf: new Int32Array(n).fill(-1),
    columnOf: new Int32Array(n).fill(-1),
    distances: new Float64Array(n).fill(Infinity),
    cameFrom: new Int32Array(n),
    heap: new Heap(),
  };
  startDuals(assignment);
  // Among ties the diagonal comes first, which keeps a symmetric pattern symmetric.
  matchGreedily(assignment, true);
  matchGreedily(assignment, false);
  let isComplete = true;
  for (let i = 0; i < n; i++) {
    if (assignment.columnOf[i] < 0 && !augment(assignment, i)) isComplete = false;
  }
  const { rowOf, rowDuals, columnDuals } = assignment;
  return { rowOf, isComplete, scaling: { rows: rowDuals, columns: columnDuals } };
}
