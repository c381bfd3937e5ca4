// Recognises each kind of vector and matrix, and reads it some rows at a time.
import { checkSize, copyRun, isFloatingArray, isNumericArray, lengthOf, refuse, type InputArray } from '@strided/internal-strided';

/** Marks the `get` of a class that holds one row after another in its `data`. Every copy of linalg's has it. */
export const ROW_AFTER_ROW = /* @__PURE__ */ Symbol.for('@strided/row-after-row');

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

/** What an object may have. */
interface Shaped {
  rows?: unknown;
  columns?: unknown;
  data?: unknown;
  shape?: ArrayLike<number>;
  type?: unknown;
  version?: unknown;
  get?(...indices: number[]): unknown;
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

function ofFlat(caller: string, name: string, data: InputArray, rows: number, columns: number,
  isVector: boolean): Table {
  const read: Table['read'] = (first, count, to) => {
    const bad = copyNumbers(count * columns, data, first * columns, to, 0);
    if (bad >= 0) refuse(caller, `${name}[${first * columns + bad}]`, 'a number', data[first * columns + bad]);
  };
  return { rows, columns, isVector, flat: isFloatingArray(data) ? data : undefined, read };
}

function ofRows(caller: string, name: string, rows: readonly InputArray[]): Table {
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

function ofGetter(caller: string, name: string, source: Shaped, rows: number, columns: number): Table {
  const read: Table['read'] = (first, count, to) => {
    for (let i = first; i < first + count; i++) {
      for (let j = 0; j < columns; j++) {
        const value = source.get?.(i, j);
        if (typeof value !== 'number') refuse(caller, `${name}[${i}][${j}]`, 'a number', value);
        to[(i - first) * columns + j] = value;
      }
    }
  };
  return { rows, columns, isVector: false, flat: undefined, read };
}

const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** The elements of a `Matrix`'s JSON. */
function revived(caller: string, name: string, version: unknown, data: unknown[]): InputArray {
  if (version !== 1) refuse(caller, `${name}.version`, '1', version, RangeError);
  return data.map((value) => (SPECIAL_NUMBERS.includes(value as string) ? Number(value) : value)) as number[];
}

/** Gives nothing for what is neither a vector nor a matrix. */
export function tableOf(caller: string, name: string, source: unknown): Table | undefined {
  if (Array.isArray(source) && isNumericArray(source[0])) return ofRows(caller, name, source);
  if (isNumericArray(source)) return ofFlat(caller, name, source, lengthOf(source), 1, true);
  if (typeof source !== 'object' || source === null) return undefined;

  const shaped = source as Shaped;
  const { rows, columns, data, get } = shaped;
  const hasGetter = typeof get === 'function';
  if (typeof rows !== 'number' || typeof columns !== 'number') {
    const { shape } = shaped;
    if (!hasGetter || shape?.length !== 2) return undefined;
    checkSize(caller, `${name}.shape[0]`, shape[0]);
    checkSize(caller, `${name}.shape[1]`, shape[1]);
    return ofGetter(caller, name, shaped, shape[0], shape[1]);
  }
  if (rows >>> 0 !== rows) checkSize(caller, `${name}.rows`, rows);
  if (columns >>> 0 !== columns) checkSize(caller, `${name}.columns`, columns);
  // Only the object's own `get` knows the order of its data.
  if (hasGetter && !(ROW_AFTER_ROW in get)) return ofGetter(caller, name, shaped, rows, columns);
  if (!isNumericArray(data)) return undefined;
  if (lengthOf(data) !== rows * columns) {
    throw new RangeError(`${caller}: ${name} is ${rows} by ${columns}, but its data has ${lengthOf(data)} elements`);
  }
  const elements = shaped.type === 'Matrix' && Array.isArray(data) ? revived(caller, name, shaped.version, data) : data;
  return ofFlat(caller, `${name}.data`, elements, rows, columns, false);
}

/** What to pass in place of something that `tableOf` does not know, where its properties tell. */
export function adviceFor(source: unknown): string {
  if (typeof source !== 'object' || source === null) return '';
  const method = ['toArray', 'arraySync', 'tolist', 'to2DArray'].find((name) => name in source);
  if (method) return `. Pass its ${method}().`;
  if ('then' in source) return '. Await it first.';
  if (Symbol.iterator in source && !ArrayBuffer.isView(source)) return '. Pass Array.from() of it.';
  return 'data' in source ? '. Pass { rows, columns, data }, with one row after another in data.' : '';
}
