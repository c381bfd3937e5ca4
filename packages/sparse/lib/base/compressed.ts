// A matrix that is compressed by rows, as a plain record, and the memory for one.
import { uncleared } from '@strided/internal-input';
import { checkSize, refuse } from '@strided/internal-strided';

/** The entries of row i are those from `rowStarts[i]` to before `rowStarts[i + 1]`. Their columns ascend. */
export interface Pattern {
  readonly rows: number;
  readonly columns: number;
  readonly rowStarts: Int32Array;
  readonly columnIndices: Int32Array;
}

export interface Compressed extends Pattern {
  readonly values: Float64Array;
}

/** The largest index that an Int32Array holds. */
export const MOST_INDEX = 2 ** 31 - 1;

/** From this many indices, an array mostly lies in pages that were never touched. */
const LARGE_LIST = 2 ** 17;

/** Room that a matrix did not use is kept if it is at most this part of the whole, since a copy would cost more. */
const KEPT_ROOM = 1 / 16;

export const NO_INDICES = /* @__PURE__ */ new Int32Array(0);

export function withValues({ rows, columns, rowStarts, columnIndices }: Pattern, values: Float64Array): Compressed {
  return { rows, columns, rowStarts, columnIndices, values };
}

/** Refuses an order or a count of entries that no Int32Array can index. */
export function checkCount(caller: string, name: string, count: number): void {
  checkSize(caller, name, count);
  if (count > MOST_INDEX) refuse(caller, name, 'at most 2^31 - 1', count, RangeError);
}

/** Runs a function that allocates for something of this description, and names that if there is no room. */
export function allocating<T>(caller: string, what: string, allocate: () => T): T {
  try {
    return allocate();
  } catch {
    throw new RangeError(`${caller}: ${what} is too large for memory`);
  }
}

/**
 * An array of indices, all of which the caller will write.
 * A large one gets its pages at once, which is much quicker.
 */
export function unclearedIndices(count: number): Int32Array {
  if (count < LARGE_LIST) return new Int32Array(count);
  // An odd count leaves four bytes over, which must not show old memory.
  return new Int32Array(uncleared('workspace', Math.ceil(count / 2), 1).fill(0, -1).buffer, 0, count);
}

/** A matrix with room for `entries` entries. Its row starts are zeros, and the caller writes every entry. */
export function newCompressed(caller: string, rows: number, columns: number, entries: number): Compressed {
  checkCount(caller, 'the number of rows', rows);
  checkCount(caller, 'the number of columns', columns);
  checkCount(caller, 'the number of entries', entries);
  return allocating(caller, `a matrix of ${rows} rows and ${entries} entries`, () => ({
    rows,
    columns,
    rowStarts: new Int32Array(rows + 1),
    columnIndices: unclearedIndices(entries),
    values: uncleared(caller, entries, 1),
  }));
}

/** A matrix without the room that it did not use. */
export function trimmed(A: Compressed): Compressed {
  const { rows, columns, rowStarts, columnIndices, values } = A;
  const entries = rowStarts[rows];
  if (entries === values.length) return A;
  if (entries < (1 - KEPT_ROOM) * values.length || entries < LARGE_LIST) {
    return {
      rows,
      columns,
      rowStarts,
      columnIndices: columnIndices.slice(0, entries),
      values: values.slice(0, entries),
    };
  }
  // The room is cleared, since a user can reach it through the buffer.
  columnIndices.fill(0, entries);
  values.fill(0, entries);
  return {
    rows,
    columns,
    rowStarts,
    columnIndices: columnIndices.subarray(0, entries),
    values: values.subarray(0, entries),
  };
}

export function copyOfPattern({ rows, columns, rowStarts, columnIndices }: Pattern): Pattern {
  return { rows, columns, rowStarts: rowStarts.slice(), columnIndices: columnIndices.slice() };
}

/** Turns the length of each list, at its index plus one, into the start of each list. Gives the total. */
export function accumulate(starts: Int32Array): number {
  let total = 0;
  for (let k = 1; k < starts.length; k++) {
    total += starts[k];
    starts[k] = total;
  }
  return total;
}
