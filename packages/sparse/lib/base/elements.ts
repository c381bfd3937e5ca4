// Single elements of a compressed matrix, and its diagonal.
import { newCompressed, type Compressed, type Pattern } from './compressed.ts';

/** The place of an entry, or -1. */
export function placeOf({ rowStarts, columnIndices }: Pattern, i: number, j: number): number {
  let low = rowStarts[i];
  let high = rowStarts[i + 1];
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    if (columnIndices[middle] === j) return middle;
    if (columnIndices[middle] < j) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export function elementOf(A: Compressed, i: number, j: number): number {
  const place = placeOf(A, i, j);
  return place < 0 ? 0 : A.values[place];
}

export function diagonalElements(A: Compressed): Float64Array {
  const diagonal = new Float64Array(Math.min(A.rows, A.columns));
  for (let i = 0; i < diagonal.length; i++) diagonal[i] = elementOf(A, i, i);
  return diagonal;
}

export function diagonalMatrix(caller: string, values: Float64Array, offset = 0): Compressed {
  const n = values.length + Math.abs(offset);
  const D = newCompressed(caller, n, n, values.length);
  const firstRow = Math.max(-offset, 0);
  for (let k = 0; k < values.length; k++) {
    D.rowStarts[firstRow + k + 1] = k + 1;
    D.columnIndices[k] = firstRow + k + offset;
  }
  D.rowStarts.fill(values.length, firstRow + values.length);
  D.values.set(values);
  return D;
}
