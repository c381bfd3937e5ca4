// A vector or matrix of any storage, which is read some rows at a time.
import {
  copyRun,
  isFloatingArray,
  isNumericArray,
  lengthOf,
  refuse,
  type InputArray,
  type Reals,
} from '@strided/internal-strided';

/** Any kind of input. A vector is one column. */
export interface Table {
  /** The function and its parameter, for refusals. */
  caller: string;
  name: string;
  rows: number;
  columns: number;
  isVector: boolean;
  /** The elements row after row, if the input holds them so as doubles or floats. */
  flat: Reals | undefined;
  /** Copies some rows to the start of `to`, and refuses an element that is not a number. */
  read(first: number, count: number, to: Float64Array): void;
}

/** From this length the built-in copy makes up for the cost of calling it. */
const BUILT_IN_FROM = 48;

/** Copies n elements, and gives the place of the first that is not a number, or -1. */
function copyNumbers(n: number, source: InputArray, from: number, to: Float64Array, at: number): number {
  if (n >= BUILT_IN_FROM && isFloatingArray(source) && from + n <= lengthOf(source)) {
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
  return { caller, name, rows, columns, isVector, flat: isFloatingArray(data) ? data : undefined, read };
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
  return { caller, name, rows: rows.length, columns, isVector: false, flat: undefined, read };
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
  return { caller, name, rows, columns, isVector, flat: undefined, read };
}
