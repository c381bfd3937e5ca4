// Searches a k-d tree. It gives the neighbours, the distances and the ties that a scan does.
import { distance, type View } from '@strided/internal-algorithms';
import { Closest, type Neighbours } from '@strided/internal-search';
import { isTrusted } from '@strided/internal-strided';
import { LEAF_SIZE, treeOf, type Tree } from './tree.ts';

interface Search {
  tree: Tree;
  query: Float64Array;
  /** Along each axis, the distance from the query to the cell in hand. */
  gaps: Float64Array;
  closest: Closest;
  /** No point with a greater sum of squares is as near as the farthest that is kept. */
  bound: number;
}

/**
 * This covers the rounding of a root and of its square.
 * A lesser sum of squares than the second may have underflowed.
 */
const BOUND_SLACK = 1 + 2 ** -48;
const LEAST_BOUND = 1e-260;

function searchLeaf(search: Search, first: number, end: number): void {
  const { tree: { dimensions, points, indices }, query, closest } = search;
  for (let i = first, p = first * dimensions; i < end; i++, p += dimensions) {
    let sum = 0;
    for (let k = 0; k < dimensions; k++) {
      const difference = query[k] - points[p + k];
      sum += difference * difference;
    }
    if (sum > search.bound) continue;
    closest.offer(indices[i], isTrusted(sum) ? Math.sqrt(sum) : distance(dimensions, query, 1, 0, points, 1, p));
    search.bound = Math.max(BOUND_SLACK * closest.limit * closest.limit, LEAST_BOUND);
  }
}

function searchNode(search: Search, node: number, first: number, end: number): void {
  if (end - first <= LEAF_SIZE) return searchLeaf(search, first, end);
  const { tree: { axes, splits }, query, gaps } = search;
  const middle = (first + end) >>> 1;
  const axis = axes[node];
  const gap = query[axis] - splits[node];
  if (gap <= 0) searchNode(search, 2 * node, first, middle);
  else searchNode(search, 2 * node + 1, middle, end);

  // The other half is searched only if its cell comes near enough.
  const before = gaps[axis];
  gaps[axis] = gap;
  let sum = 0;
  for (let k = 0; k < gaps.length; k++) sum += gaps[k] * gaps[k];
  if (sum <= search.bound && gap <= 0) searchNode(search, 2 * node + 1, middle, end);
  else if (sum <= search.bound) searchNode(search, 2 * node, first, middle);
  gaps[axis] = before;
}

/** The k nearest points for each query. Both are row-major, with coordinates whose squares are far from overflow. */
export function searchTree(queries: View, points: View, k: number): Neighbours[] {
  const [query, gaps] = [0, 1].map(() => new Float64Array(points.columns));
  const closest = new Closest(new Float64Array(k), new Float64Array(k));
  const search = { tree: treeOf(points), query, gaps, closest, bound: Infinity };
  const found: Neighbours[] = [];
  for (let q = 0, p = queries.offset; q < queries.rows; q++) {
    for (let axis = 0; axis < query.length; axis++) query[axis] = queries.data[p++];
    search.bound = Infinity;
    searchNode(search, 1, 0, points.rows);
    found.push(closest.take());
  }
  return found;
}
