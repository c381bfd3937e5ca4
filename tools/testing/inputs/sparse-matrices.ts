// Sparse matrices of the kinds that users bring, as triplets. The tests and the benchmark share them.

export interface Triplets {
  rows: number;
  columns: number;
  i: number[];
  j: number[];
  values: number[];
}

export type Edge = [from: number, to: number, weight?: number];

/** Calls `fill` with a function that adds an entry. */
export function tripletsOf(rows: number, columns: number,
  fill: (add: (i: number, j: number, value: number) => void) => void): Triplets {
  const triplets: Triplets = { rows, columns, i: [], j: [], values: [] };
  fill((i, j, value) => {
    triplets.i.push(i);
    triplets.j.push(j);
    triplets.values.push(value);
  });
  return triplets;
}

/** The Laplacian of a graph, plus `shift` on its diagonal. A `drift` along each edge makes it unsymmetric. */
export function laplacian(n: number, edges: Edge[], shift = 0, drift = 0): Triplets {
  return tripletsOf(n, n, (add) => {
    for (const [i, j, weight = 1] of edges) {
      add(i, i, weight);
      add(j, j, weight);
      add(i, j, drift - weight);
      add(j, i, -drift - weight);
    }
    for (let i = 0; i < n; i++) add(i, i, shift);
  });
}

/** The edges of a grid with these sides. */
export function gridEdges(sides: number[]): Edge[] {
  const n = sides.reduce((product, side) => product * side, 1);
  const edges: Edge[] = [];
  for (let node = 0; node < n; node++) {
    for (let axis = 0, step = 1; axis < sides.length; step *= sides[axis++]) {
      if (Math.floor(node / step) % sides[axis] > 0) edges.push([node - step, node]);
    }
  }
  return edges;
}

export function grid(sides: number[], shift = 0, drift = 0): Triplets {
  return laplacian(sides.reduce((product, side) => product * side, 1), gridEdges(sides), shift, drift);
}

export function randomEdges(n: number, count: number, random: () => number): Edge[] {
  return Array.from({ length: count }, () => {
    const from = Math.floor(n * random());
    return [from, (from + 1 + Math.floor((n - 1) * random())) % n];
  });
}

/** Counts of words, whose frequencies follow Zipf's law. */
export function documents(count: number, length: number, words: number, random: () => number): Triplets {
  return tripletsOf(count, words, (add) => {
    for (let k = 0; k < count * length; k++) add(Math.floor(k / length), Math.floor(words ** random()) - 1, 1);
  });
}

/**
 * A circuit by modified nodal analysis: a chain of resistors with some across it, and a source for each tenth unknown.
 */
export function circuit(n: number, random: () => number): Triplets {
  const nodes = n - Math.floor(n / 10);
  const edges = [...gridEdges([nodes]), ...randomEdges(nodes, nodes >> 2, random)];
  const network = laplacian(nodes, edges.map(([from, to]) => [from, to, 0.1 + random()]), 0.01);
  return tripletsOf(n, n, (add) => {
    network.values.forEach((value, k) => add(network.i[k], network.j[k], value));
    for (let source = nodes; source < n; source++) {
      add(source, 9 * (source - nodes), 1);
      add(9 * (source - nodes), source, 1);
    }
  });
}
