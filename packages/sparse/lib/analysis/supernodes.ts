// Where the entries of a factor lie, and what its factorization will do, all before any arithmetic.
//
// A supernode is some neighbouring columns of L with the same rows below their diagonal block. Its entries are a dense
// panel, column-major, whose first rows are that block.
// Ng and Peyton, "Block sparse Cholesky algorithms on advanced uniprocessor computers", 1993.
import { NO_INDICES, accumulate, allocating, checkCount, unclearedIndices, type Pattern } from '../base/compressed.ts';
import type { EliminationTree } from './elimination-tree.ts';
import { naturalOrder } from './permutations.ts';
import { NONE } from './quotient-graph.ts';
import { tasksOf } from './tasks.ts';

/** Each `starts` has an element for each supernode, and one more. */
export interface Supernodes {
  /** The row of the graph that each column stands for. */
  order: Int32Array;
  /** Whether each supernode is one column, and a kernel for such factors them. */
  isByColumns: boolean;
  columnStarts: Int32Array;
  rowStarts: Int32Array;
  /** The rows of each panel, ascending. */
  rowIndices: Int32Array;
  panelStarts: Int32Array;
  updateStarts: Int32Array;
  /** Pairs: an earlier supernode with rows among this one's columns, and the place in `rowIndices` of the first. */
  updates: Int32Array;
  loadStarts: Int32Array;
  /** Pairs: a place in the panels, and the entry of the graph that goes there. */
  loads: Int32Array;
  /**
   * Pairs: the first supernode of a task for one thread, and the one after its last.
   * A task needs only earlier ones.
   */
  tasks: Int32Array;
}

/** From this much arithmetic for each entry of L, dense kernels repay the handling of panels. */
const SUPERNODAL_FROM = 40;

/** A wider supernode is cut. Threads then share the top of the tree, and less room is lost above the diagonal. */
export const MOST_WIDTH = 192;

/** A supernode stores up to this many zeros, or up to this ratio of its entries, if that saves starting another. */
const FREE_ZEROS = 8;
const ZEROS_RATIO = 1 / 20;

export function repaysSupernodes({ work, entries }: EliminationTree): boolean {
  return work >= SUPERNODAL_FROM * entries && entries > 0;
}

/** A column joins the supernode of the one before it if it is that one's parent, and adds few zeros. */
function columnStartsOf({ parents, counts }: EliminationTree): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  let count = 0;
  for (let j = 1, width = 1, zeros = 0; j < counts.length; j++, width++) {
    zeros += width * (counts[j] + 1 - counts[j - 1]);
    const allowed = FREE_ZEROS + ZEROS_RATIO * width * (counts[j] + width / 2);
    if (parents[j - 1] === j && width < MOST_WIDTH && zeros <= allowed) continue;
    starts[++count] = j;
    width = 0;
    zeros = 0;
  }
  starts[++count] = counts.length;
  return starts.slice(0, count + 1);
}

/** The supernode of each column, and the parent of each supernode. */
interface Ownership {
  owners: Int32Array;
  parents: Int32Array;
}

function ownershipOf(tree: EliminationTree, columnStarts: Int32Array): Ownership {
  const owners = new Int32Array(tree.order.length);
  const parents = new Int32Array(columnStarts.length - 1);
  for (let s = parents.length - 1; s >= 0; s--) {
    for (let j = columnStarts[s]; j < columnStarts[s + 1]; j++) owners[j] = s;
    const parent = tree.parents[columnStarts[s + 1] - 1];
    parents[s] = parent === NONE ? NONE : owners[parent];
  }
  return { owners, parents };
}

/** Lists each row i in the supernodes on the paths from its entries up to its own, and notes where those entries go. */
function listRows(graph: Pattern, { order, positions }: EliminationTree, { owners, parents }: Ownership,
  supernodes: Supernodes): void {
  const { rowStarts: graphStarts, columnIndices } = graph;
  const { columnStarts, rowStarts, rowIndices, panelStarts, loads, updateStarts } = supernodes;
  const nextRow = rowStarts.slice();
  const nextLoad = supernodes.loadStarts.slice();
  const lastRows = new Int32Array(parents.length).fill(NONE);
  for (let i = 0; i < order.length; i++) {
    const own = owners[i];
    rowIndices[nextRow[own]++] = i;
    lastRows[own] = i;
    for (let p = graphStarts[order[i]], end = graphStarts[order[i] + 1]; p < end; p++) {
      const j = positions[columnIndices[p]];
      if (j > i) continue;
      const owner = owners[j];
      for (let s = owner; lastRows[s] !== i; s = parents[s]) {
        // The first row that s has among the columns of `own` starts an update.
        if (lastRows[s] < columnStarts[own]) updateStarts[own + 1]++;
        lastRows[s] = i;
        rowIndices[nextRow[s]++] = i;
      }
      const height = rowStarts[owner + 1] - rowStarts[owner];
      const load = 2 * nextLoad[owner]++;
      loads[load] = panelStarts[owner] + (j - columnStarts[owner]) * height + nextRow[owner] - 1 - rowStarts[owner];
      loads[load + 1] = p;
    }
  }
}

/** Each supernode gets its updates in ascending order, so the latest one, for which it may have to wait, comes last. */
function updatesOf({ columnStarts, rowStarts, rowIndices, updateStarts }: Supernodes, owners: Int32Array): Int32Array {
  const updates = unclearedIndices(2 * accumulate(updateStarts));
  const next = updateStarts.slice();
  for (let s = 0; s < columnStarts.length - 1; s++) {
    for (let p = rowStarts[s] + columnStarts[s + 1] - columnStarts[s], last = s; p < rowStarts[s + 1]; p++) {
      const target = owners[rowIndices[p]];
      if (target === last) continue;
      const update = 2 * next[target]++;
      updates[update] = s;
      updates[update + 1] = p;
      last = target;
    }
  }
  return updates;
}

/** `triangles` is how many factors will have this shape. */
export function supernodesOf(caller: string, graph: Pattern, tree: EliminationTree, triangles = 1): Supernodes {
  const { order, counts, givenCounts } = tree;
  const isByColumns = triangles === 1 && !repaysSupernodes(tree);
  const columnStarts = isByColumns ? naturalOrder(order.length + 1) : columnStartsOf(tree);
  const count = columnStarts.length - 1;
  const [rowStarts, panelStarts, loadStarts, updateStarts] = Array.from({ length: 4 }, () => new Int32Array(count + 1));
  let entries = 0;
  for (let s = 0, loaded = 0; s < count; s++) {
    const width = columnStarts[s + 1] - columnStarts[s];
    const height = width - 1 + counts[columnStarts[s + 1] - 1];
    for (let j = columnStarts[s]; j < columnStarts[s + 1]; j++) loaded += givenCounts[j];
    entries += width * height;
    rowStarts[s + 1] = rowStarts[s] + height;
    panelStarts[s + 1] = entries;
    loadStarts[s + 1] = loaded;
  }
  checkCount(caller, 'the number of entries in the factors', triangles * entries);

  const ownership = ownershipOf(tree, columnStarts);
  const supernodes: Supernodes = {
    order,
    isByColumns,
    columnStarts,
    rowStarts,
    rowIndices: allocating(caller, `a factor of ${entries} entries`, () => unclearedIndices(rowStarts[count])),
    panelStarts,
    updateStarts,
    updates: NO_INDICES,
    loadStarts,
    loads: unclearedIndices(2 * loadStarts[count]),
    tasks: isByColumns ? NO_INDICES : tasksOf(tree, columnStarts, ownership.parents),
  };
  listRows(graph, tree, ownership, supernodes);
  supernodes.updates = updatesOf(supernodes, ownership.owners);
  return supernodes;
}
