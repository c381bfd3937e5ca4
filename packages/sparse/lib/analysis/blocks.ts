// The block triangular form of a matrix with a full diagonal. Only its diagonal blocks need to be factored.
// Tarjan, "Depth-first search and linear graph algorithms", 1972.
import { accumulate, type Pattern } from '../base/compressed.ts';
import { NONE } from './quotient-graph.ts';

export interface Blocks {
  count: number;
  /** The block of each unknown. No equation has an unknown of a later block than its own. */
  blockOf: Int32Array;
}

/** The blocks are the strong components of a graph, in which unknown j leads to those of row `rowOf[j]`. */
export function blocksOf({ rows: n, rowStarts, columnIndices }: Pattern, rowOf: Int32Array): Blocks {
  const blockOf = new Int32Array(n).fill(NONE);
  // When each unknown was first met, and the earliest one without a block that it is known to lead to.
  const met = new Int32Array(n).fill(NONE);
  const earliest = new Int32Array(n);
  // The path from the root of the search, the next entry to follow from each, and the unknowns that await a block.
  const path = new Int32Array(n);
  const cursors = new Int32Array(n);
  const waiting = new Int32Array(n);
  let count = 0;
  for (let root = 0, time = 0, waitingCount = 0; root < n; root++) {
    if (met[root] !== NONE) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0;) {
      const j = path[depth];
      if (met[j] === NONE) {
        met[j] = time++;
        earliest[j] = met[j];
        cursors[j] = rowStarts[rowOf[j]];
        waiting[waitingCount++] = j;
      }
      const end = rowStarts[rowOf[j] + 1];
      let p = cursors[j];
      for (; p < end && met[columnIndices[p]] !== NONE; p++) {
        if (blockOf[columnIndices[p]] === NONE) earliest[j] = Math.min(earliest[j], earliest[columnIndices[p]]);
      }
      cursors[j] = p;
      if (p < end) {
        path[++depth] = columnIndices[p];
        continue;
      }
      depth--;
      if (earliest[j] < met[j]) continue;
      while (blockOf[j] === NONE) blockOf[waiting[--waitingCount]] = count;
      count++;
    }
  }
  return { count, blockOf };
}

/** An order sorted by blocks, which it keeps within each, and where each block starts in it. */
export function byBlocks({ count, blockOf }: Blocks,
  order: Int32Array): { order: Int32Array; blockStarts: Int32Array } {
  const blockStarts = new Int32Array(count + 1);
  for (let j = 0; j < blockOf.length; j++) blockStarts[blockOf[j] + 1]++;
  accumulate(blockStarts);
  const next = blockStarts.slice();
  const sorted = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) sorted[next[blockOf[order[k]]]++] = order[k];
  return { order: sorted, blockStarts };
}
