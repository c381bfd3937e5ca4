// Turns an argument into checked doubles, and a result into the kind of its argument.
import dlange from '@strided/dlange';
import {
  denseOf,
  eitherTable,
  finite,
  matrixTable,
  ofFlat,
  refuseShapes,
  vectorTable,
  type Dense,
  type Shape,
  type Table,
} from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { Matrix } from './matrix-class.ts';
import type { SameKind } from './types.ts';

/** A subclass may redefine the methods of an array, so only a plain Float64Array is used where it lies. */
function isPlain(data: unknown): data is Float64Array {
  return data instanceof Float64Array && data.constructor === Float64Array;
}

export function borrowed(caller: string, table: Table): Dense {
  const { rows, columns, flat, isVector } = table;
  return isPlain(flat) ? { rows, columns, data: flat, isVector } : denseOf(caller, table);
}

export function isIntact(source: unknown): source is Matrix {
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
  return borrowed(caller, vectorTable(caller, name, source));
}

/** From so many elements a kernel finds NaN and Infinity sooner than a loop does. */
const SCANNED_FROM = 256;

export function allFinite(caller: string, name: string, A: Dense): Dense {
  const { rows, columns, data } = A;
  const isClear = data.length >= SCANNED_FROM && dlange.ndarray('max', rows, columns, data, columns, 1, 0) < Infinity;
  return isClear ? A : finite(caller, name, A);
}

export function readFinite(caller: string, name: string, source: unknown): Dense {
  return allFinite(caller, name, readMatrix(caller, name, source));
}

export function checkSquare(caller: string, name: string, A: Shape): void {
  if (A.rows !== A.columns) throw new RangeError(`${caller}: ${name} must be square, but is ${A.rows} by ${A.columns}`);
}

/** An argument that must be square and finite. */
export function readSquare(caller: string, source: unknown, name = 'A'): Dense {
  const A = readFinite(caller, name, source);
  checkSquare(caller, name, A);
  return A;
}

/** The argument `b`, which must be finite and have the rows of A. */
export function checkedSides(caller: string, A: Shape, b: Dense): Dense {
  allFinite(caller, 'b', b);
  return b.rows === A.rows ? b : refuseShapes(caller, 'A', A, 'b', b);
}

export function readSides(caller: string, A: Shape, source: unknown): Dense {
  return checkedSides(caller, A, readEither(caller, 'b', source));
}

export function tableOfDense({ rows, columns, data, isVector }: Dense): Table {
  return ofFlat('', '', data, rows, columns, isVector ?? false);
}

/** A result with the columns of `like`, as a vector if that is one. */
export function sameKind<T>(like: Shape, rows: number, data: Float64Array): SameKind<T> {
  return (like.isVector ? data : new Matrix(rows, like.columns, data)) as SameKind<T>;
}

/** The option `per`, which needs a matrix. */
export function checkPer(caller: string, per: unknown, a: Shape): void {
  if (per === undefined) return;
  if (per !== 'row' && per !== 'column') refuse(caller, 'per', "'row' or 'column'", per);
  if (a.isVector) throw new TypeError(`${caller}: per needs a matrix, but a is a vector`);
}
