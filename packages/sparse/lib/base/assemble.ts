// Makes a compressed matrix of entries that come in any order, and may repeat.
import { accumulate, newCompressed, trimmed, type Compressed } from './compressed.ts';

export interface Triplets {
  i: Int32Array;
  j: Int32Array;
  values: Float64Array;
}

/** A longer row is sorted first, since insertion takes time quadratic in its length. */
const MOST_INSERTED = 128;

function isAscending(indices: Int32Array, first: number, end: number): boolean {
  for (let p = first + 1; p < end; p++) if (indices[p] < indices[p - 1]) return false;
  return true;
}

/** Sorts some entries by column, and keeps the order of those in one column. */
function sortEntries({ columnIndices, values }: Compressed, first: number, end: number): void {
  // A key has the column in its upper half, and the place in its lower half.
  const keys = new BigUint64Array(end - first);
  const halves = new Int32Array(keys.buffer);
  for (let k = 0; k < keys.length; k++) {
    halves[2 * k] = k;
    halves[2 * k + 1] = columnIndices[first + k];
  }
  keys.sort();
  const given = values.slice(first, end);
  for (let k = 0; k < keys.length; k++) {
    values[first + k] = given[halves[2 * k]];
    columnIndices[first + k] = halves[2 * k + 1];
  }
}

/** Sorts each row of A where it lies, and sums the entries of one column in their order. */
export function tidied(A: Compressed): Compressed {
  const { rows, rowStarts, columnIndices, values } = A;
  let kept = 0;
  for (let i = 0, p = 0; i < rows; i++) {
    const start = kept;
    const end = rowStarts[i + 1];
    if (end - p > MOST_INSERTED && !isAscending(columnIndices, p, end)) sortEntries(A, p, end);
    for (; p < end; p++) {
      const j = columnIndices[p];
      const value = values[p];
      let place = kept;
      while (place > start && columnIndices[place - 1] > j) place--;
      if (place > start && columnIndices[place - 1] === j) {
        values[place - 1] += value;
        continue;
      }
      for (let q = kept++; q > place; q--) {
        columnIndices[q] = columnIndices[q - 1];
        values[q] = values[q - 1];
      }
      columnIndices[place] = j;
      values[place] = value;
    }
    rowStarts[i + 1] = kept;
  }
  return trimmed(A);
}

/** Takes indices that lie within the shape. */
export function assemble(caller: string, rows: number, columns: number, { i, j, values }: Triplets): Compressed {
  const A = newCompressed(caller, rows, columns, values.length);
  const { rowStarts, columnIndices, values: target } = A;
  for (let k = 0; k < i.length; k++) rowStarts[i[k] + 1]++;
  accumulate(rowStarts);
  const next = rowStarts.slice();
  for (let k = 0; k < i.length; k++) {
    const p = next[i[k]]++;
    columnIndices[p] = j[k];
    target[p] = values[k];
  }
  return tidied(A);
}

export function newTriplets(count: number): Triplets {
  return { i: new Int32Array(count), j: new Int32Array(count), values: new Float64Array(count) };
}
