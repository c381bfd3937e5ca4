// Refuses by name a shape that the engine cannot hold, where it would otherwise abort or give a message of its own.
import { view } from '@strided/internal-algorithms';
import { freshPages } from './kernels/fresh_pages.ts';

/** V8 aborts on a plain array of a little more than this many elements. */
const LONGEST_LIST = 1e8;

/** The most rows of a matrix without columns that are worth visiting one by one. */
const MOST_EMPTY_ROWS = 1e6;

function refuseSize(caller: string, rows: number, columns: number, holder: string): never {
  throw new RangeError(`${caller}: a matrix of ${rows} by ${columns} is too large for ${holder}`);
}

/** The elements of a new matrix. */
export function zeros(caller: string, rows: number, columns: number): Float64Array {
  try {
    return new Float64Array(rows * columns);
  } catch {
    return refuseSize(caller, rows, columns, 'memory');
  }
}

/** From this many elements, clearing a new array takes longer than most work on it. */
const UNCLEARED_FROM = 2 ** 13;

/** From this many elements, the system's allocator often gives pages that have never been touched. */
const FRESH_FROM = 2 ** 16;

function unclearedBuffer(caller: string, rows: number, columns: number): Float64Array {
  try {
    return new Float64Array(globalThis.Buffer.allocUnsafeSlow(8 * rows * columns).buffer);
  } catch {
    // A Buffer cannot be as long as a Float64Array.
    return zeros(caller, rows, columns);
  }
}

/** Says that all of a new array is about to be written. Gives the array. */
export function askForPages(data: Float64Array): Float64Array {
  if (data.length >= FRESH_FROM) freshPages(view(1, data.length, data, 1, 1, 0));
  return data;
}

/** The elements of a new matrix, every one of which the caller will write. Node can leave them uncleared. */
export function uncleared(caller: string, rows: number, columns: number): Float64Array {
  const count = rows * columns;
  if (count < UNCLEARED_FROM || !globalThis.Buffer) return zeros(caller, rows, columns);
  return askForPages(unclearedBuffer(caller, rows, columns));
}

/** For a result that is a plain array of `length` elements. */
export function checkListable(caller: string, rows: number, columns: number, length: number): void {
  if (length > LONGEST_LIST) refuseSize(caller, rows, columns, 'a plain array');
}

/** For work that is done for each row. An empty matrix takes no memory, so nothing else limits its rows. */
export function checkEmptyRows(caller: string, rows: number, columns: number): void {
  if (columns === 0 && rows > MOST_EMPTY_ROWS) refuseSize(caller, rows, columns, 'a result for each row');
}
