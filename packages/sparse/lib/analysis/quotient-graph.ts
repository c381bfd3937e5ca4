// The graph of a matrix in the middle of its elimination, in no more memory than it had at the start.
//
// A node is a variable until it is eliminated. It then becomes an element, which stands for the clique of its
// neighbours. A variable lists its elements and then its other neighbours, and an element lists its variables.
// Variables with the same neighbours are merged into one, whose weight is their number.
import { MOST_INDEX, unclearedIndices, type Pattern } from '../base/compressed.ts';
import { naturalOrder } from './permutations.ts';

export interface QuotientGraph {
  /** The list of node v has `lengths[v]` nodes, from `lists[starts[v]]` on. Lists take up the first `used` places. */
  lists: Int32Array;
  used: number;
  readonly starts: Int32Array;
  readonly lengths: Int32Array;
  /** How many nodes at the start of a variable's list are elements. */
  readonly elementCounts: Int32Array;
  /** It is 0 for all but variables, and is negated while a variable lies in the newest element. */
  readonly weights: Int32Array;
  /** For a variable, a bound of the weight of its neighbours. For an element, the weight of its variables. */
  readonly degrees: Int32Array;
  /** The weight of all the variables. */
  remaining: number;

  /** The variables of each degree are a doubly linked list. No degree below `leastDegree` has any. */
  readonly heads: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  leastDegree: number;

  /** The variables that are eliminated together with one are a linked list after it. */
  readonly nextMembers: Int32Array;
  readonly lastMembers: Int32Array;
}

export const NONE = -1;

/** A row with more entries than this times the root of the order would make the ordering quadratic. It goes last. */
const FULL_ROW = 10;

export function insertByDegree(G: QuotientGraph, v: number, degree: number): void {
  const { heads, next, previous } = G;
  const head = heads[degree];
  if (head !== NONE) previous[head] = v;
  next[v] = head;
  previous[v] = NONE;
  heads[degree] = v;
  G.degrees[v] = degree;
  if (degree < G.leastDegree) G.leastDegree = degree;
}

export function removeByDegree({ heads, next, previous, degrees }: QuotientGraph, v: number): void {
  const after = next[v];
  const before = previous[v];
  if (after !== NONE) previous[after] = before;
  if (before !== NONE) next[before] = after;
  else heads[degrees[v]] = after;
}

/** Takes a variable out of the graph. It will be eliminated together with `leader`. */
export function attach({ nextMembers, lastMembers, weights, lengths }: QuotientGraph, v: number, leader: number): void {
  nextMembers[lastMembers[leader]] = v;
  lastMembers[leader] = lastMembers[v];
  weights[v] = 0;
  lengths[v] = 0;
}

/** Makes room for `count` more nodes, by moving the lists that are still needed together. */
export function makeRoom(G: QuotientGraph, count: number): void {
  const { lists, starts, lengths } = G;
  if (G.used + count <= lists.length) return;
  const live = lengths.reduce((total, length) => total + length, 0);
  const moved = unclearedIndices(2 * live + starts.length);
  let used = 0;
  for (let v = 0; v < starts.length; v++) {
    const start = starts[v];
    starts[v] = used;
    for (let p = start, end = start + lengths[v]; p < end; p++) moved[used++] = lists[p];
  }
  G.lists = moved;
  G.used = used;
}

/** Takes a symmetric pattern. It leaves out the diagonal, and the full rows, which have a weight of 0. */
export function quotientGraphOf({ rows: n, rowStarts, columnIndices }: Pattern): QuotientGraph {
  const G: QuotientGraph = {
    lists: unclearedIndices(Math.min(2 * columnIndices.length + n, MOST_INDEX)),
    used: 0,
    starts: new Int32Array(n),
    lengths: new Int32Array(n),
    elementCounts: new Int32Array(n),
    weights: new Int32Array(n),
    degrees: new Int32Array(n),
    remaining: 0,
    heads: new Int32Array(n).fill(NONE),
    next: new Int32Array(n),
    previous: new Int32Array(n),
    leastDegree: 0,
    nextMembers: new Int32Array(n).fill(NONE),
    lastMembers: naturalOrder(n),
  };
  const { lists, starts, lengths, weights } = G;
  const longest = FULL_ROW * Math.sqrt(n);
  for (let v = 0; v < n; v++) weights[v] = rowStarts[v + 1] - rowStarts[v] > longest ? 0 : 1;
  let used = 0;
  for (let v = 0; v < n; v++) {
    if (weights[v] === 0) continue;
    starts[v] = used;
    for (let p = rowStarts[v], end = rowStarts[v + 1]; p < end; p++) {
      const neighbour = columnIndices[p];
      if (neighbour !== v && weights[neighbour] !== 0) lists[used++] = neighbour;
    }
    lengths[v] = used - starts[v];
    insertByDegree(G, v, lengths[v]);
    G.remaining++;
  }
  G.used = used;
  return G;
}
