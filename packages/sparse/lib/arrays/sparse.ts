import { checkIndex, checkSurplus, type VectorInput } from '@strided/internal-input';
import { readVector } from '@strided/internal-matrix';
import { isNumericArray, refuse } from '@strided/internal-strided';
import { assemble, newTriplets, type Triplets } from '../base/assemble.ts';
import { checkCount } from '../base/compressed.ts';
import { copyOfSource, readIndices, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

/** A list of `[i, j, value]`, or three arrays of one length. */
export type Entries =
  | Iterable<readonly number[]>
  | { readonly i: VectorInput; readonly j: VectorInput; readonly values: VectorInput };

const ENTRIES = 'a list of [i, j, value], or { i, j, values }';

function ofList(rows: number, columns: number, list: readonly unknown[]): Triplets {
  const triplets = newTriplets(list.length);
  for (let k = 0; k < triplets.values.length; k++) {
    const entry = list[k];
    if (!isNumericArray(entry) || entry.length !== 3) refuse('sparse', `entries[${k}]`, '[i, j, value]', entry);
    const i = entry[0];
    const j = entry[1];
    const value = entry[2];
    if (typeof i !== 'number' || i >>> 0 !== i || i >= rows) checkIndex('sparse', `the row of entries[${k}]`, i, rows);
    if (typeof j !== 'number' || j >>> 0 !== j || j >= columns) {
      checkIndex('sparse', `the column of entries[${k}]`, j, columns);
    }
    if (typeof value !== 'number') refuse('sparse', `the value of entries[${k}]`, 'a number', value);
    triplets.i[k] = i;
    triplets.j[k] = j;
    triplets.values[k] = value;
  }
  return triplets;
}

function tripletsOf(rows: number, columns: number, entries: Entries): Triplets {
  if (typeof entries !== 'object' || entries === null) refuse('sparse', 'entries', ENTRIES, entries);
  if (Symbol.iterator in entries) return ofList(rows, columns, Array.isArray(entries) ? entries : Array.from(entries));
  if (!('i' in entries && 'j' in entries && 'values' in entries)) refuse('sparse', 'entries', ENTRIES, entries);
  // Reading a list may run the caller's code, which could change one that was checked before. So the indices come last.
  const values = readVector('sparse', 'entries.values', entries.values).data;
  const [givenI, givenJ] = [entries.i, entries.j];
  let i = readIndices('sparse', 'entries.i', givenI, rows);
  if (!ArrayBuffer.isView(givenJ)) i = i.slice();
  const j = readIndices('sparse', 'entries.j', givenJ, columns);
  if (i.length === values.length && j.length === values.length) return { i, j, values };
  const lengths = `${i.length}, ${j.length} and ${values.length}`;
  throw new RangeError(`sparse: entries.i, entries.j and entries.values must have one length, but have ${lengths}`);
}

/**
 * Makes a sparse matrix from its entries. Duplicates are summed, and a zero stays stored.
 *
 * @param rows - the number of rows
 * @param columns - the number of columns
 * @param entries - a list of `[i, j, value]`, or `{ i, j, values }`. Indices count from 0.
 *
 * @example
 * console.log(sparse(1, 3, [[0, 2, 1], [0, 0, 0], [0, 2, 4]]).values.join(' ')); // => 0 5
 */
export function sparse(rows: number, columns: number, entries: Entries): SparseMatrix;
/**
 * Copies a sparse matrix, or the elements of a dense one that are not zero.
 *
 * @param source - a `SparseMatrix`, its clone or its JSON; an object with its five fields; a mathjs matrix; or any
 *   dense matrix
 *
 * @example
 * console.log(sparse([[0, 7], [8, 0]]).columnIndices.join(' ')); // => 1 0
 */
export function sparse(source: SparseInput): SparseMatrix;
export function sparse(first: number | SparseInput, columns?: number, entries?: Entries): SparseMatrix {
  checkSurplus('sparse', arguments, typeof first === 'number' ? 3 : 1);
  if (typeof first !== 'number') return toSparseMatrix(copyOfSource('sparse', 'source', first));
  checkCount('sparse', 'rows', first);
  if (columns === undefined) refuse('sparse', 'columns', 'an integer', columns);
  checkCount('sparse', 'columns', columns);
  if (entries === undefined) refuse('sparse', 'entries', ENTRIES, entries);
  return toSparseMatrix(assemble('sparse', first, columns, tripletsOf(first, columns, entries)));
}
