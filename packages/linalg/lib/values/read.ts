// Turns an argument into checked doubles, and a result into the kind of its argument.
import { denseOf, eitherTable, finite, matrixTable, refuseShapes, type Dense, type Shape, type Table, vectorTable } from '@strided/internal-input';
import { Matrix } from './matrix-class.ts';
import type { SameKind } from './types.ts';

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
  return borrowed(caller, vectorTable(caller, name, source));
}

export function readFinite(caller: string, name: string, source: unknown): Dense {
  return finite(caller, name, readMatrix(caller, name, source));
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
