// An order of elimination with little fill.
// It always takes the variable with the fewest neighbours, as far as a cheap bound tells.
// Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm", 1996.
import type { Pattern } from '../base/compressed.ts';
import {
  NONE,
  attach,
  insertByDegree,
  makeRoom,
  quotientGraphOf,
  removeByDegree,
  type QuotientGraph,
} from './quotient-graph.ts';

/** What one step of the elimination notes, beside the graph. */
interface Marks {
  /**
   * For an element that meets the newest one: `base` plus the weight of its variables outside that. It is ABSORBED for
   * one that a later element covers. Raising `base` clears all other marks at once.
   */
  readonly marks: Int32Array;
  base: number;
  /** The weight of the heaviest element so far. */
  heaviest: number;
  /** The variables of the newest element whose lists have one hash are a linked list, through `next`. */
  readonly hashHeads: Int32Array;
}

const ABSORBED = 0;

/** The marks start again from this base, so that they stay small integers. */
const MOST_BASE = 2 ** 29;

function takeLeast(G: QuotientGraph): number {
  while (G.heads[G.leastDegree] === NONE) G.leastDegree++;
  const pivot = G.heads[G.leastDegree];
  removeByDegree(G, pivot);
  return pivot;
}

/** The pivot becomes an element. Its variables are its own neighbours and those of its elements, which it absorbs. */
function formElement(G: QuotientGraph, { marks }: Marks, pivot: number): void {
  makeRoom(G, G.degrees[pivot]);
  const { lists, starts, lengths, weights } = G;
  const first = starts[pivot];
  const elementsEnd = first + G.elementCounts[pivot];
  let used = G.used;
  let weight = 0;
  G.remaining -= weights[pivot];
  weights[pivot] = 0;
  // The last turn takes the pivot's own neighbours.
  for (let q = first; q <= elementsEnd; q++) {
    const node = q < elementsEnd ? lists[q] : pivot;
    const end = starts[node] + lengths[node];
    for (let p = q < elementsEnd ? starts[node] : elementsEnd; p < end; p++) {
      const v = lists[p];
      if (weights[v] <= 0) continue;
      weight += weights[v];
      weights[v] = -weights[v];
      lists[used++] = v;
      removeByDegree(G, v);
    }
    if (node === pivot) break;
    marks[node] = ABSORBED;
    lengths[node] = 0;
  }
  starts[pivot] = G.used;
  lengths[pivot] = used - G.used;
  G.degrees[pivot] = weight;
  G.used = used;
}

/** Marks each element that meets the pivot's with the weight of its variables outside that. */
function markOverlaps(G: QuotientGraph, { marks, base }: Marks, pivot: number): void {
  const { lists, starts, elementCounts, weights, degrees } = G;
  for (let q = starts[pivot], qEnd = q + G.lengths[pivot]; q < qEnd; q++) {
    const v = lists[q];
    const weight = -weights[v];
    for (let p = starts[v], end = p + elementCounts[v]; p < end; p++) {
      const element = lists[p];
      const mark = marks[element];
      if (mark !== ABSORBED) marks[element] = (mark < base ? base + degrees[element] : mark) - weight;
    }
  }
}

/** Prunes the list of each of the pivot's variables, adds the pivot to it, and bounds its degree outside the pivot. */
function updateVariables(G: QuotientGraph, { marks, base, hashHeads }: Marks, pivot: number): void {
  const { lists, starts, lengths, elementCounts, weights, degrees, next, previous } = G;
  for (let q = starts[pivot], qEnd = q + lengths[pivot]; q < qEnd; q++) {
    const v = lists[q];
    const first = starts[v];
    let p = first;
    let kept = first;
    let outside = 0;
    let hash = 0;
    for (const end = first + elementCounts[v]; p < end; p++) {
      const element = lists[p];
      const beyond = marks[element] - base;
      if (beyond > 0) {
        outside = Math.min(outside + beyond, MOST_BASE);
        hash = (hash + element) | 0;
        lists[kept++] = element;
      } else {
        // An element with no variable outside the pivot's says nothing more.
        marks[element] = ABSORBED;
        lengths[element] = 0;
      }
    }
    const elementsEnd = kept;
    for (const end = first + lengths[v]; p < end; p++) {
      const neighbour = lists[p];
      if (weights[neighbour] <= 0) continue;
      outside += weights[neighbour];
      hash = (hash + neighbour) | 0;
      lists[kept++] = neighbour;
    }

    if (kept === first) {
      // A variable with no neighbour outside the pivot's element makes no fill, and is eliminated at once.
      degrees[pivot] += weights[v];
      G.remaining += weights[v];
      attach(G, v, pivot);
      continue;
    }
    // The list has lost the pivot, or an element of the pivot's, so it has room for one more.
    lists[kept] = lists[elementsEnd];
    lists[elementsEnd] = lists[first];
    lists[first] = pivot;
    lengths[v] = kept + 1 - first;
    elementCounts[v] = elementsEnd + 1 - first;
    if (outside < degrees[v]) degrees[v] = outside;
    // The variable is in no list by degree now, so its links serve for the hash.
    hash &= hashHeads.length - 1;
    previous[v] = hash;
    next[v] = hashHeads[hash];
    hashHeads[hash] = v;
  }
}

/** Merges into v each later variable of its hash that has the same list. */
function mergeTwinsOf(G: QuotientGraph, state: Marks, v: number): void {
  const { lists, starts, lengths, elementCounts, weights, next } = G;
  const { marks } = state;
  const mark = state.base++;
  const length = lengths[v];
  // Every list starts with the pivot.
  for (let p = starts[v] + 1, end = starts[v] + length; p < end; p++) marks[lists[p]] = mark;
  for (let before = v, twin = next[v]; twin !== NONE; twin = next[twin]) {
    let isSame = lengths[twin] === length && elementCounts[twin] === elementCounts[v];
    for (let p = starts[twin] + 1, end = starts[twin] + length; isSame && p < end; p++) {
      isSame = marks[lists[p]] === mark;
    }
    if (isSame) {
      weights[v] += weights[twin];
      attach(G, twin, v);
      next[before] = next[twin];
    } else {
      before = twin;
    }
  }
}

function mergeTwins(G: QuotientGraph, state: Marks, pivot: number): void {
  const { lists, weights, next, previous } = G;
  const { hashHeads } = state;
  for (let q = G.starts[pivot], end = q + G.lengths[pivot]; q < end; q++) {
    if (weights[lists[q]] === 0) continue;
    const hash = previous[lists[q]];
    for (let v = hashHeads[hash]; v !== NONE && next[v] !== NONE; v = next[v]) mergeTwinsOf(G, state, v);
    hashHeads[hash] = NONE;
  }
}

/** Gives the pivot's variables their new degrees, and drops those that have gone from its list. */
function finishElement(G: QuotientGraph, pivot: number): void {
  const { lists, weights, degrees, remaining } = G;
  const first = G.starts[pivot];
  let kept = first;
  for (let q = first, end = first + G.lengths[pivot]; q < end; q++) {
    const v = lists[q];
    const weight = 0 - weights[v];
    if (weight === 0) continue;
    weights[v] = weight;
    insertByDegree(G, v, Math.min(degrees[v] + degrees[pivot], remaining) - weight);
    lists[kept++] = v;
  }
  G.lengths[pivot] = kept - first;
  G.used = kept;
}

/** Puts `base` above every mark. */
function raiseBase(state: Marks, elementWeight: number): void {
  state.heaviest = Math.max(state.heaviest, elementWeight);
  state.base += state.heaviest + 1;
  if (state.base < MOST_BASE) return;
  state.marks.set(state.marks.map(Math.sign));
  state.base = 2;
}

/** Takes a symmetric pattern. Gives the rows in the order of their elimination. */
export function minimumDegreeOrder(graph: Pattern): Int32Array {
  const n = graph.rows;
  const G = quotientGraphOf(graph);
  const hashes = 2 ** (31 - Math.clz32(n + 1));
  const state = {
    marks: new Int32Array(n).fill(1),
    base: 2,
    heaviest: 0,
    hashHeads: new Int32Array(hashes).fill(NONE),
  };
  const order = new Int32Array(n);
  for (let v = 0, k = G.remaining; v < n; v++) if (G.weights[v] === 0) order[k++] = v;

  for (let k = 0; G.remaining > 0;) {
    const pivot = takeLeast(G);
    formElement(G, state, pivot);
    markOverlaps(G, state, pivot);
    updateVariables(G, state, pivot);
    raiseBase(state, G.degrees[pivot]);
    mergeTwins(G, state, pivot);
    finishElement(G, pivot);
    for (let v = pivot; v !== NONE; v = G.nextMembers[v]) order[k++] = v;
  }
  return order;
}
