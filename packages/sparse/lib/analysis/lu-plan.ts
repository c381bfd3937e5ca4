// Chooses the order and the method of an LU factorization, from the pattern and a matching.
import { NO_INDICES, type Pattern } from '../base/compressed.ts';
import { blocksOf, byBlocks } from './blocks.ts';
import { eliminationTreeOf } from './elimination-tree.ts';
import { graphOf, type Graph } from './graph.ts';
import { permuted } from './permutations.ts';
import { repaysSupernodes, supernodesOf, type Supernodes } from './supernodes.ts';

/** The pivots that the elimination by rows will prefer: step k takes row `rowOrder[k]` and column `columnOrder[k]`. */
export interface RowPlan {
  rowOrder: Int32Array;
  columnOrder: Int32Array;
  blockStarts: Int32Array;
  /** The entries of the factors, if no pivot leaves the plan. It may be far too many. */
  expectedEntries: number;
}

export interface LuPlan {
  /** The row that is matched with each column. */
  rowOf: Int32Array;
  byRows: RowPlan;
  /** The graph of the matched matrix and its supernodes, where those are worth trying first. */
  bySupernodes: { graph: Graph; supernodes: Supernodes } | undefined;
}

/**
 * Supernodes compute on A + A^T, which has much more fill than a matrix that is far from symmetric. They are tried if A
 * has this ratio of that pattern's entries, or if there is this much arithmetic for each entry that they win anyway.
 */
const NEARLY_SYMMETRIC = 0.75;
const HEAVY_WORK = 500;

/** Supernodes cannot use the block triangular form. They are tried if that costs at most this many times the work. */
const MOST_EXTRA_WORK = 8;

/** The graph of A with each row moved to its matched column. With `blockOf`, it has only the diagonal blocks. */
function matchedGraph(caller: string, A: Pattern, rowOf: Int32Array, blockOf?: Int32Array): Graph {
  const { rows: n, rowStarts: givenStarts, columnIndices: givenColumns } = A;
  const rowStarts = new Int32Array(n + 1);
  const columnIndices = new Int32Array(givenColumns.length);
  const sources = new Int32Array(givenColumns.length);
  let count = 0;
  for (let j = 0; j < n; j++) {
    for (let p = givenStarts[rowOf[j]], end = givenStarts[rowOf[j] + 1]; p < end; p++) {
      if (blockOf && blockOf[givenColumns[p]] !== blockOf[j]) continue;
      columnIndices[count] = givenColumns[p];
      sources[count++] = p;
    }
    rowStarts[j + 1] = count;
  }
  const pattern = { rows: n, columns: n, rowStarts, columnIndices: columnIndices.subarray(0, count) };
  return graphOf(caller, pattern, sources.subarray(0, count));
}

function givenEntries({ sources = NO_INDICES }: Graph): number {
  let count = 0;
  for (let q = 0; q < sources.length; q++) if (sources[q] >= 0) count++;
  return count;
}

export function luPlanOf(caller: string, A: Pattern, rowOf: Int32Array): LuPlan {
  const blocks = blocksOf(A, rowOf);
  const inBlocks = matchedGraph(caller, A, rowOf, blocks.blockOf);
  const blockTree = eliminationTreeOf(inBlocks);
  const { order, blockStarts } = byBlocks(blocks, blockTree.order);
  const given = givenEntries(inBlocks);
  const outside = A.columnIndices.length - given;
  const expectedEntries = 2 * blockTree.entries + outside;
  const byRows = { rowOrder: permuted(rowOf, order), columnOrder: order, blockStarts, expectedEntries };

  const isNearlySymmetric = given >= NEARLY_SYMMETRIC * inBlocks.columnIndices.length;
  const isWorthIt = isNearlySymmetric ? repaysSupernodes(blockTree) : blockTree.work > HEAVY_WORK * blockTree.entries;
  if (!isWorthIt) return { rowOf, byRows, bySupernodes: undefined };
  const graph = outside === 0 ? inBlocks : matchedGraph(caller, A, rowOf);
  const tree = outside === 0 ? blockTree : eliminationTreeOf(graph);
  if (tree.work > MOST_EXTRA_WORK * blockTree.work) return { rowOf, byRows, bySupernodes: undefined };
  return { rowOf, byRows, bySupernodes: { graph, supernodes: supernodesOf(caller, graph, tree, 2) } };
}
