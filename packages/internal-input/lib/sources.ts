// Recognises each kind of vector and matrix.
import { checkSize, isNumericArray, lengthOf, refuse, show, typeOf, type InputArray } from '@strided/internal-strided';
import { conversionOf } from './advice.ts';
import { ofFlat, ofGetter, ofRows, type Table } from './tables.ts';

/** Marks the `get` of a class that holds one row after another in its `data`. Every copy of linalg's has it. */
export const ROW_AFTER_ROW = /* @__PURE__ */ Symbol.for('@strided/row-after-row');

/** What an object may have. */
interface Shaped {
  rows?: unknown;
  columns?: unknown;
  data?: unknown;
  shape?: ArrayLike<number>;
  dims?: unknown;
  type?: unknown;
  version?: unknown;
  _data?: unknown;
  _size?: unknown;
  get?(...indices: number[]): unknown;
}

const SPECIAL_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** JSON lacks some numbers, so they are stored as strings. */
export function storedNumber(x: number): number | string {
  if (Object.is(x, -0)) return '-0';
  return Number.isFinite(x) ? x : String(x);
}

export function revivedNumber(value: unknown): unknown {
  return SPECIAL_NUMBERS.includes(value as string) ? Number(value) : value;
}

/** Our own matrix, ml-matrix's, or a copy of either. */
function ofRowsAndColumns(caller: string, name: string, source: Shaped, rows: number, columns: number):
  | Table
  | undefined {
  const { data, get } = source;
  if (rows >>> 0 !== rows) checkSize(caller, `${name}.rows`, rows);
  if (columns >>> 0 !== columns) checkSize(caller, `${name}.columns`, columns);
  // Only the object's own `get` knows the order of its data.
  if (typeof get === 'function' && !(ROW_AFTER_ROW in get)) {
    return ofGetter(caller, name, (i, j) => get.call(source, i, j), rows, columns, false);
  }
  if (source.type !== 'Matrix' || !Array.isArray(data)) return ofData(caller, name, 'data', data, [rows, columns]);
  if (source.version !== 1) refuse(caller, `${name}.version`, '1', source.version, RangeError);
  return ofData(caller, name, 'data', data.map(revivedNumber), [rows, columns]);
}

/** A property of an object that states its shape. It holds the elements row after row, or an array for each row. */
function ofData(caller: string, name: string, key: string, data: unknown, shape: number[]): Table | undefined {
  if (!isNumericArray(data)) return undefined;
  const [rows, columns = 1] = shape;
  const isNested = shape.length === 2 && isNumericArray(data[0]);
  // A refused element is named by its place in the property, and everything else by the argument.
  const inner = isNested
    ? ofRows(caller, `${name}.${key}`, data as unknown as InputArray[])
    : ofFlat(caller, `${name}.${key}`, data, rows, columns, shape.length === 1);
  const table = { ...inner, name };
  if (isNested ? table.rows === rows && table.columns === columns : lengthOf(data) === rows * columns) return table;
  const actual = isNested ? `is ${table.rows} by ${table.columns}` : `has ${lengthOf(data)} elements`;
  throw new RangeError(`${caller}: ${name} is ${rows} by ${columns}, but its ${key} ${actual}`);
}

function checkedShape(caller: string, name: string, shape: ArrayLike<number>): number[] {
  const sizes = Array.from(shape);
  if (sizes.length !== 1 && sizes.length !== 2) {
    throw new TypeError(`${caller}: ${name} must have one or two dimensions, but is [${sizes.map(show).join(', ')}]`);
  }
  sizes.forEach((size, k) => checkSize(caller, `${name}[${k}]`, size));
  return sizes;
}

/** An `ndarray` of scijs or stdlib. */
function ofNdarray(caller: string, name: string, source: Shaped, shape: ArrayLike<number>): Table {
  const [rows, columns] = checkedShape(caller, `${name}.shape`, shape);
  if (columns === undefined) return ofGetter(caller, name, (i) => source.get?.(i), rows, 1, true);
  return ofGetter(caller, name, (i, j) => source.get?.(i, j), rows, columns, false);
}

/** A tensor of ONNX Runtime or Transformers.js. */
function ofTensor(caller: string, name: string, { type, data }: Shaped, dims: number[]): Table | undefined {
  if ((type === 'float16' || type === 'bfloat16') && typeOf(data) === 'Uint16Array') {
    throw new TypeError(
      `${caller}: ${name} holds the bit patterns of '${type}' numbers. Convert it to 'float32' first.`,
    );
  }
  return ofData(caller, name, 'data', data, checkedShape(caller, `${name}.dims`, dims));
}

/** JSON makes of a typed array a plain object whose keys count up from 0. This gives its elements. */
function listIn(source: unknown): InputArray | undefined {
  if (typeof source !== 'object' || source === null || Symbol.iterator in source || !(0 in source)) return undefined;
  return Object.keys(source).every((key, k) => key === String(k)) ? Object.values(source) as number[] : undefined;
}

/** The table of a source, or undefined if that is neither a vector nor a matrix. */
export function tableOf(caller: string, name: string, source: unknown): Table | undefined {
  if (Array.isArray(source) && typeof source[0] === 'object') {
    if (isNumericArray(source[0])) return ofRows(caller, name, source);
    if (listIn(source[0])) return ofRows(caller, name, source.map((row) => listIn(row) ?? row));
    if (conversionOf('x', source[0], true)) return undefined;
  }
  if (isNumericArray(source)) return ofFlat(caller, name, source, lengthOf(source), 1, true);
  if (typeof source !== 'object' || source === null) return undefined;

  const shaped = source as Shaped;
  const { rows, columns } = shaped;
  if (typeof rows === 'number' && typeof columns === 'number') {
    return ofRowsAndColumns(caller, name, shaped, rows, columns);
  }
  const { shape, dims, _data, _size } = shaped;
  if (typeof shaped.get === 'function' && shape) return ofNdarray(caller, name, shaped, shape);
  if (Array.isArray(dims)) return ofTensor(caller, name, shaped, dims);
  // Of mathjs's matrices, only a dense one has `_data`.
  if (Array.isArray(_size) && _data) {
    return ofData(caller, name, '_data', _data, checkedShape(caller, `${name}.size()`, _size));
  }
  const list = listIn(source);
  return list && ofFlat(caller, name, list, list.length, 1, true);
}
