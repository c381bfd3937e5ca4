// The shape of Cholesky's factor, found without making it.
// Liu, "The role of elimination trees in sparse factorization", 1990.
// Gilbert, Ng and Peyton, "An efficient algorithm to compute row and column counts for sparse Cholesky factorization",
// 1994.
import type { Pattern } from '../base/compressed.ts';
import { minimumDegreeOrder } from './minimum-degree.ts';
import { inverseOf, naturalOrder } from './permutations.ts';
import { NONE } from './quotient-graph.ts';

/** Its nodes are the columns of L. They are in postorder, so each subtree is a range that ends at its root. */
export interface EliminationTree {
  /** The row of the graph that each column stands for, and the column of each row. */
  order: Int32Array;
  positions: Int32Array;
  /** The first row below the diagonal in each column of L, or NONE. */
  parents: Int32Array;
  /** The entries in each column of L, and those of the graph that lie in it. Both count the diagonal. */
  counts: Int32Array;
  givenCounts: Int32Array;
  /** The sum of the counts, and that of their squares, which is about the arithmetic of the factorization. */
  entries: number;
  work: number;
}

function parentsOf({ rowStarts, columnIndices }: Pattern, order: Int32Array): Int32Array {
  const positions = inverseOf(order);
  const parents = new Int32Array(order.length).fill(NONE);
  // A shortcut from each node towards the root of its tree so far.
  const ancestors = new Int32Array(order.length).fill(NONE);
  for (let k = 0; k < order.length; k++) {
    for (let p = rowStarts[order[k]], end = rowStarts[order[k] + 1]; p < end; p++) {
      for (let j = positions[columnIndices[p]]; j !== NONE && j < k;) {
        const ancestor = ancestors[j];
        ancestors[j] = k;
        if (ancestor === NONE) parents[j] = k;
        j = ancestor;
      }
    }
  }
  return parents;
}

/** The position of each node in postorder, and the size of its subtree. Siblings keep their order. */
function postorderOf(parents: Int32Array): { labels: Int32Array; sizes: Int32Array } {
  const n = parents.length;
  const sizes = new Int32Array(n).fill(1);
  for (let j = 0; j < n; j++) if (parents[j] !== NONE) sizes[parents[j]] += sizes[j];
  // Subtrees are placed from the last to the first. Those that each node has placed start at `taken`.
  const labels = new Int32Array(n);
  const taken = new Int32Array(n + 1);
  taken[n] = n;
  for (let j = n - 1; j >= 0; j--) {
    const parent = parents[j] === NONE ? n : parents[j];
    labels[j] = taken[parent] - 1;
    taken[parent] -= sizes[j];
    taken[j] = labels[j];
  }
  return { labels, sizes };
}

/**
 * Row i of L is a subtree, and the count of a column is the number of those that hold it. So each leaf of a row's
 * subtree adds 1, each fork and the parent of its root take 1 away, and the sums over subtrees are the counts.
 */
function countColumns({ rowStarts, columnIndices }: Pattern, tree: EliminationTree,
  firstDescendants: Int32Array): void {
  const { order, positions, parents, counts, givenCounts } = tree;
  const n = order.length;
  const lastLeaves = new Int32Array(n).fill(NONE);
  // A finished node points towards its lowest unfinished ancestor, which is where it forks from the present one.
  const sets = naturalOrder(n);
  for (let j = 0; j < n; j++) {
    if (firstDescendants[j] === j) counts[j]++;
    for (let p = rowStarts[order[j]], end = rowStarts[order[j] + 1]; p < end; p++) {
      const i = positions[columnIndices[p]];
      if (i >= j) givenCounts[j]++;
      if (i <= j || lastLeaves[i] >= firstDescendants[j]) continue;
      counts[j]++;
      let fork = lastLeaves[i];
      lastLeaves[i] = j;
      if (fork === NONE) continue;
      for (; sets[fork] !== fork; fork = sets[fork]) sets[fork] = sets[sets[fork]];
      counts[fork]--;
    }
    tree.entries += counts[j];
    tree.work += counts[j] * counts[j];
    if (parents[j] === NONE) continue;
    counts[parents[j]] += counts[j] - 1;
    sets[j] = parents[j];
  }
}

/** Orders a graph by minimum degree, and gives the tree of that order. */
export function eliminationTreeOf(graph: Pattern): EliminationTree {
  const n = graph.rows;
  const byDegree = minimumDegreeOrder(graph);
  const parents = parentsOf(graph, byDegree);
  const { labels, sizes } = postorderOf(parents);
  const [order, positions, labelledParents, counts, givenCounts, firstDescendants] = Array.from({ length: 6 },
    () => new Int32Array(n));
  for (let j = 0; j < n; j++) {
    order[labels[j]] = byDegree[j];
    positions[byDegree[j]] = labels[j];
    labelledParents[labels[j]] = parents[j] === NONE ? NONE : labels[parents[j]];
    firstDescendants[labels[j]] = labels[j] - sizes[j] + 1;
  }
  const tree = { order, positions, parents: labelledParents, counts, givenCounts, entries: 0, work: 0 };
  countColumns(graph, tree, firstDescendants);
  return tree;
}
