// A vector or matrix of any storage, which is read some rows at a time.
import {
  bufferOf,
  byteOffsetOf,
  copyRun,
  isFloat64Array,
  isFloatingArray,
  isNumericArray,
  lengthOf,
  refuse,
  widthOf,
  type InputArray,
} from '@strided/internal-strided';

/** Any kind of input. A vector is one column. */
export interface Table {
  rows: number;
  columns: number;
  isVector: boolean;
  /** The elements row after row, if the input holds them so as doubles or floats. */
  flat: Float64Array | Float32Array | undefined;
  /** Copies some rows to the start of `to`, and refuses an element that is not a number. */
  read(first: number, count: number, to: Float64Array): void;
}

/** From this length the built-in copy makes up for the cost of calling it. */
const BUILT_IN_FROM = 48;

/** Copies n elements, and gives the place of the first that is not a number, or -1. */
function copyNumbers(n: number, source: InputArray, from: number, to: Float64Array, at: number): number {
  if (n >= BUILT_IN_FROM && isFloatingArray(source)) {
    copyRun(n, source, from, to, at);
    return -1;
  }
  for (let k = 0; k < n; k++) {
    const value = source[from + k];
    if (typeof value !== 'number') return k;
    to[at + k] = value;
  }
  return -1;
}

export function ofFlat(caller: string, name: string, data: InputArray, rows: number, columns: number,
  isVector: boolean): Table {
  const read: Table['read'] = (first, count, to) => {
    const bad = copyNumbers(count * columns, data, first * columns, to, 0);
    if (bad >= 0) refuse(caller, `${name}[${first * columns + bad}]`, 'a number', data[first * columns + bad]);
  };
  return { rows, columns, isVector, flat: isFloatingArray(data) ? data : undefined, read };
}

export function ofRows(caller: string, name: string, rows: readonly InputArray[]): Table {
  const columns = rows.length > 0 ? lengthOf(rows[0]) : 0;
  for (let i = 0; i < rows.length; i++) {
    if (!isNumericArray(rows[i])) refuse(caller, `${name}[${i}]`, 'a row of numbers', rows[i]);
    if (lengthOf(rows[i]) !== columns) {
      throw new RangeError(`${caller}: ${name}[${i}] has ${lengthOf(rows[i])} elements, but ${name}[0] has ${columns}`);
    }
  }
  const read: Table['read'] = (first, count, to) => {
    for (let i = first; i < first + count; i++) {
      const bad = copyNumbers(columns, rows[i], 0, to, (i - first) * columns);
      if (bad >= 0) refuse(caller, `${name}[${i}][${bad}]`, 'a number', rows[i][bad]);
    }
  };
  return { rows: rows.length, columns, isVector: false, flat: undefined, read };
}

export function ofGetter(caller: string, name: string, get: (i: number, j: number) => unknown, rows: number,
  columns: number, isVector: boolean): Table {
  const read: Table['read'] = (first, count, to) => {
    for (let i = first; i < first + count; i++) {
      for (let j = 0; j < columns; j++) {
        const value = get(i, j);
        if (typeof value !== 'number') refuse(caller, `${name}[${i}]${isVector ? '' : `[${j}]`}`, 'a number', value);
        to[(i - first) * columns + j] = value;
      }
    }
  };
  return { rows, columns, isVector, flat: undefined, read };
}

/**
 * Gives a function that gives some rows of a table, at most `most` of them. They are used where they lie if they are
 * doubles, or floats for a caller that `takesFloats`. Otherwise each call overwrites what the last one gave.
 */
export function rowReader(table: Table, most: number,
  takesFloats = false): (first: number, rows: number) => Float64Array {
  const { flat, columns } = table;
  if (flat && (takesFloats || isFloat64Array(flat))) {
    const Kind = (isFloat64Array(flat) ? Float64Array : Float32Array) as Float64ArrayConstructor;
    return (first, rows) => (rows === table.rows
      ? flat as Float64Array
      : new Kind(bufferOf(flat), byteOffsetOf(flat) + first * columns * widthOf(flat), rows * columns));
  }
  const room = new Float64Array(Math.min(most, table.rows) * columns);
  return (first, rows) => {
    table.read(first, rows, room);
    return room;
  };
}

/** The rows of a block that fills about a megabyte. */
export function rowsAtOnce(columns: number): number {
  return Math.ceil(2 ** 17 / Math.max(columns, 1));
}
