// Whether a matrix that a user has held is still sound.
import { asColumn, isFiniteView } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import type { Compressed, Pattern } from './compressed.ts';

function isPlainArray(array: Int32Array | Float64Array, Kind: unknown, length: number): boolean {
  return ArrayBuffer.isView(array) && array.constructor === Kind && array.length === length;
}

/** Whether the three arrays have their types and lengths. This reads no index but the last start. */
export function hasArrays({ rows, columns, rowStarts, columnIndices, values }: Compressed): boolean {
  return rows >= 0 && (columns | 0) === columns && columns >= 0 && isPlainArray(rowStarts, Int32Array, rows + 1)
    && isPlainArray(columnIndices, Int32Array, rowStarts[rows]) && isPlainArray(values, Float64Array, rowStarts[rows]);
}

/** Whether the starts ascend, and the columns of each row ascend within the shape. It takes arrays that are sound. */
export function hasSoundPattern({ rows, columns, rowStarts, columnIndices }: Pattern): boolean {
  if (rowStarts[0] !== 0) return false;
  for (let i = 0, p = 0; i < rows; i++) {
    const end = rowStarts[i + 1];
    if (end < p || end > columnIndices.length) return false;
    let last = -1;
    for (; p < end; p++) {
      if (columnIndices[p] <= last) return false;
      last = columnIndices[p];
    }
    if (last >= columns) return false;
  }
  return true;
}

export function refuseSpoiled(caller: string, name: string): never {
  throw new RangeError(`${caller}: the pattern of ${name} is spoiled. Only the elements of its values may be written.`);
}

export function checkArrays(caller: string, name: string, A: Compressed): void {
  if (hasArrays(A)) return;
  throw new RangeError(`${caller}: an array of ${name} was detached, or replaced by one that does not fit`);
}

export function checkPattern(caller: string, name: string, A: Compressed): void {
  checkArrays(caller, name, A);
  if (!hasSoundPattern(A)) refuseSpoiled(caller, name);
}

export function rowOfEntry({ rowStarts }: Pattern, place: number): number {
  return rowStarts.findIndex((start) => start > place) - 1;
}

/** Refuses NaN and Infinity. Gives A. */
export function finiteEntries(caller: string, name: string, A: Compressed): Compressed {
  if (isFiniteView(asColumn(A.values))) return A;
  const p = A.values.findIndex((value) => !Number.isFinite(value));
  return refuse(caller, `${name}[${rowOfEntry(A, p)}][${A.columnIndices[p]}]`, 'finite', A.values[p], RangeError);
}
