// Turns an argument into checked doubles, and a result into the kind of its argument.
import { refuse, show } from '@strided/internal-strided';
import { zeros } from './capacity.ts';
import { Matrix } from './matrix-class.ts';
import { adviceFor, tableOf, type Table } from './sources.ts';
import type { SameKind } from './types.ts';

/** An argument, row after row. `data` may be the caller's own array, so it is never written. */
export interface Dense {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
  readonly isVector?: boolean;
}

function refuseKind(caller: string, name: string, expected: string, source: unknown): never {
  throw new TypeError(`${caller}: ${name} must be ${expected}, but is ${show(source)}${adviceFor(source)}`);
}

export function eitherTable(caller: string, name: string, source: unknown): Table {
  return tableOf(caller, name, source) ?? refuseKind(caller, name, 'a vector or a matrix', source);
}

/** An empty array counts as a matrix without rows. */
export function matrixTable(caller: string, name: string, source: unknown): Table {
  const table = tableOf(caller, name, source) ?? refuseKind(caller, name, 'a matrix', source);
  if (!table.isVector) return table;
  if (table.rows > 0) {
    throw new TypeError(`${caller}: ${name} must be a matrix, such as [[1, 2], [3, 4]], but is a flat array`);
  }
  return { ...table, columns: 0, isVector: false };
}

/** Always a copy. */
export function denseOf(caller: string, table: Table): Dense {
  const { rows, columns, isVector } = table;
  const data = zeros(caller, rows, columns);
  if (data.length > 0) table.read(0, rows, data);
  return { rows, columns, data, isVector };
}

/** A subclass may redefine the methods of an array, so only a plain Float64Array is used where it lies. */
function isPlain(data: unknown): data is Float64Array {
  return data instanceof Float64Array && data.constructor === Float64Array;
}

function borrowed(caller: string, table: Table): Dense {
  const { rows, columns, flat, isVector } = table;
  return isPlain(flat) ? { rows, columns, data: flat, isVector } : denseOf(caller, table);
}

function isIntact(source: unknown): source is Matrix {
  if (!(source instanceof Matrix) || source.get !== Matrix.prototype.get) return false;
  return isPlain(source.data) && source.data.length === source.rows * source.columns;
}

export function readEither(caller: string, name: string, source: unknown): Dense {
  return isIntact(source) ? source : borrowed(caller, eitherTable(caller, name, source));
}

export function readMatrix(caller: string, name: string, source: unknown): Dense {
  return isIntact(source) ? source : borrowed(caller, matrixTable(caller, name, source));
}

export function readVector(caller: string, name: string, source: unknown): Dense {
  const table = tableOf(caller, name, source);
  return table?.isVector ? borrowed(caller, table) : refuseKind(caller, name, 'a flat array of numbers', source);
}

/** Refuses NaN and Infinity. `firstRow` is where these rows start in the argument. */
export function finite(caller: string, name: string, A: Dense, firstRow = 0): Dense {
  const { data, columns } = A;
  for (let k = 0, count = A.rows * columns; k < count; k++) {
    if (data[k] - data[k] === 0) continue;
    const row = firstRow + Math.floor(k / columns);
    refuse(caller, A.isVector ? `${name}[${k}]` : `${name}[${row}][${k % columns}]`, 'finite', data[k], RangeError);
  }
  return A;
}

export function readFinite(caller: string, name: string, source: unknown): Dense {
  return finite(caller, name, readMatrix(caller, name, source));
}

type Shape = Pick<Dense, 'rows' | 'columns' | 'isVector'>;

function shapeOf(name: string, { rows, columns, isVector }: Shape): string {
  return isVector ? `${name} has ${rows} elements` : `${name} is ${rows} by ${columns}`;
}

export function refuseShapes(caller: string, aName: string, a: Shape, bName: string, b: Shape): never {
  throw new RangeError(`${caller}: the shapes do not fit: ${shapeOf(aName, a)}, and ${shapeOf(bName, b)}`);
}

/** The argument `A`, which must be square and finite. */
export function readSquare(caller: string, source: unknown): Dense {
  const A = readFinite(caller, 'A', source);
  if (A.rows !== A.columns) throw new RangeError(`${caller}: A must be square, but is ${A.rows} by ${A.columns}`);
  return A;
}

/** The argument `b`, which must be finite and have the rows of A. */
export function readSides(caller: string, A: Shape, source: unknown): Dense {
  const b = finite(caller, 'b', readEither(caller, 'b', source));
  return b.rows === A.rows ? b : refuseShapes(caller, 'A', A, 'b', b);
}

/** A result with the columns of `like`, as a vector if that is one. */
export function sameKind<T>(like: Shape, rows: number, data: Float64Array): SameKind<T> {
  return (like.isVector ? data : new Matrix(rows, like.columns, data)) as SameKind<T>;
}
