// A k-d tree, for many queries in a few dimensions.
// Friedman, Bentley and Finkel, "An algorithm for finding best matches in logarithmic expected time", 1977.
import type { View } from '@strided/internal-algorithms';

/** Node 1 is the root, and node k has the children 2*k and 2*k + 1, with one half of its points each. */
export interface Tree {
  dimensions: number;
  /** The points in the order of the leaves, and the index that each had. */
  points: Float64Array;
  indices: Int32Array;
  /** The first half of a node's points lies at or below the split, along its axis, and the second at or above. */
  axes: Uint8Array;
  splits: Float64Array;
}

/** Measuring this many points takes no longer than deciding whether to. */
export const LEAF_SIZE = 12;

function swapPoints({ dimensions, points, indices }: Tree, i: number, j: number): void {
  const index = indices[i];
  indices[i] = indices[j];
  indices[j] = index;
  for (let p = i * dimensions, q = j * dimensions; p < (i + 1) * dimensions; p++, q++) {
    const coordinate = points[p];
    points[p] = points[q];
    points[q] = coordinate;
  }
}

/**
 * Hoare's selection: puts the point that belongs at `middle` there, with none greater before it, and none less after.
 */
function selectMedian(tree: Tree, axis: number, first: number, middle: number, last: number): void {
  const { dimensions, points } = tree;
  while (first < last) {
    // The golden ratio takes a pivot that no regular pattern of the data defeats.
    const pivot = points[(first + Math.floor((first + last) * 0.618034 % 1 * (last - first))) * dimensions + axis];
    let i = first;
    let j = last;
    while (i <= j) {
      while (points[i * dimensions + axis] < pivot) i++;
      while (points[j * dimensions + axis] > pivot) j--;
      if (i <= j) swapPoints(tree, i++, j--);
    }
    if (j < middle) first = i;
    if (middle < i) last = j;
  }
}

function widestAxis({ dimensions, points }: Tree, first: number, end: number): number {
  let widest = 0;
  for (let axis = 0, width = 0; axis < dimensions; axis++) {
    let least = Infinity;
    let most = -Infinity;
    for (let p = first * dimensions + axis; p < end * dimensions; p += dimensions) {
      if (points[p] < least) least = points[p];
      if (points[p] > most) most = points[p];
    }
    if (most - least > width) [widest, width] = [axis, most - least];
  }
  return widest;
}

function split(tree: Tree, node: number, first: number, end: number): void {
  if (end - first <= LEAF_SIZE) return;
  const middle = (first + end) >>> 1;
  const axis = widestAxis(tree, first, end);
  selectMedian(tree, axis, first, middle, end - 1);
  tree.axes[node] = axis;
  tree.splits[node] = tree.points[middle * tree.dimensions + axis];
  split(tree, 2 * node, first, middle);
  split(tree, 2 * node + 1, middle, end);
}

/** Takes a row-major matrix with an array of its own, which it reorders. */
export function treeOf({ data: points, rows, columns: dimensions }: View): Tree {
  const nodes = Math.ceil(4 * rows / LEAF_SIZE);
  const indices = new Int32Array(rows).map((_, i) => i);
  const tree = { dimensions, points, indices, axes: new Uint8Array(nodes), splits: new Float64Array(nodes) };
  split(tree, 1, 0, rows);
  return tree;
}
