// Finds units in which no element reaches 2, and each row has one of at least 1 in a column of its own. They come from
// the dual of an assignment problem, so they do not depend on the units that were given.
// Olschowka and Neumaier, "A new pivoting strategy for Gaussian elimination", 1996.
import type { Dense } from '@strided/internal-input';
import { binaryOrder } from './scaling.ts';

/** The Hungarian method. It gives nothing if the zeros alone make the matrix singular. */
export function matchingExponents(
  { rows: n, data }: Dense,
): [ofRows: Float64Array, ofColumns: Float64Array] | undefined {
  const costs = data.map((x) => (x === 0 ? Infinity : -binaryOrder(x)));
  const ofRows = new Float64Array(n);
  // Column n is a stand-in, from which the search for each row starts.
  const ofColumns = new Float64Array(n + 1);
  const rowOf = new Array<number>(n + 1).fill(-1);
  const cameFrom = new Array<number>(n).fill(n);

  for (let row = 0; row < n; row++) {
    const slack = new Float64Array(n).fill(Infinity);
    const isReached = new Uint8Array(n + 1);
    let column = n;
    rowOf[n] = row;
    // Grow a tree of tight elements until it reaches a free column.
    while (rowOf[column] >= 0) {
      const i = rowOf[column];
      let nearest = -1;
      isReached[column] = 1;
      for (let j = 0; j < n; j++) {
        if (isReached[j]) continue;
        const cost = costs[i * n + j] - ofRows[i] - ofColumns[j];
        if (cost < slack[j]) {
          slack[j] = cost;
          cameFrom[j] = column;
        }
        if (nearest < 0 || slack[j] < slack[nearest] || (slack[j] === slack[nearest] && rowOf[j] < 0)) nearest = j;
      }
      const step = slack[nearest];
      if (step === Infinity) return undefined;
      for (let j = 0; j <= n; j++) {
        if (isReached[j]) {
          ofRows[rowOf[j]] += step;
          ofColumns[j] -= step;
        } else {
          slack[j] -= step;
        }
      }
      column = nearest;
    }
    // Each row on the path moves one column along it.
    for (; column !== n; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
  }
  return [ofRows, ofColumns.slice(0, n)];
}
