// Shares the supernodes of a factorization among threads.
import type { EliminationTree } from './elimination-tree.ts';
import { NONE } from './quotient-graph.ts';

/** A subtree with less than one part in this many of the work goes to one thread. */
const TASK_PARTS = 64;

/** Runs of small subtrees come first, and wait for nothing. Each supernode above them is then a task of its own. */
export function tasksOf({ counts, work }: EliminationTree, columnStarts: Int32Array, parents: Int32Array): Int32Array {
  const limit = work / TASK_PARTS;
  const subtreeWork = new Float64Array(parents.length);
  for (let s = 0; s < parents.length; s++) {
    for (let j = columnStarts[s]; j < columnStarts[s + 1]; j++) subtreeWork[s] += counts[j] * counts[j];
    if (parents[s] !== NONE) subtreeWork[parents[s]] += subtreeWork[s];
  }
  const isTop = (s: number): boolean => s === NONE || s === parents.length || subtreeWork[s] > limit;
  const runs: number[] = [];
  const top: number[] = [];
  for (let s = 0, first = 0, gathered = 0; s < parents.length; s++) {
    if (!isTop(parents[s])) continue;
    gathered += subtreeWork[s];
    if (gathered <= limit && !isTop(s + 1)) continue;
    (isTop(s) ? top : runs).push(first, s + 1);
    first = s + 1;
    gathered = 0;
  }
  return Int32Array.from(runs.concat(top));
}
