// Turns an argument into a view of doubles, and a result into the kind of its argument.
import type { View } from '@strided/internal-algorithms';
import {
  argumentOf,
  copyOfTable,
  eitherTable,
  matrixTable,
  refuseShapes,
  vectorTable,
  type Argument,
  type Shape,
  type Table,
} from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { releasedArray } from './copies.ts';
import { allFinite } from './finite.ts';
import { Matrix, hasMatrixGet } from './matrix.ts';
import type { SameKind } from './types.ts';

/**
 * A subclass or an own property may redefine an array's members, so only a plain Float64Array is used where it lies.
 */
function isPlain(data: unknown, length: number): data is Float64Array {
  return data instanceof Float64Array && data.constructor === Float64Array && data.length === length
    && (length === 0 || data[length - 1] !== undefined);
}

/** The table's own array if that can serve, and otherwise a copy. */
export function borrow(table: Table): Argument {
  const { rows, columns, flat, isVector } = table;
  return isPlain(flat, rows * columns) ? argumentOf(rows, columns, flat, isVector) : copyOfTable(table);
}

/** A `Matrix`, of any package, where it lies. It gives undefined for anything else, and for a spoiled one. */
export function intactMatrix(source: unknown): Argument | undefined {
  if (!hasMatrixGet(source)) return undefined;
  const { rows, columns, data } = source;
  const isIntact = rows >>> 0 === rows && columns >>> 0 === columns && isPlain(data, rows * columns);
  return isIntact ? argumentOf(rows, columns, data, false) : undefined;
}

export function readEither(caller: string, name: string, source: unknown): Argument {
  return intactMatrix(source) ?? borrow(eitherTable(caller, name, source));
}

export function readMatrix(caller: string, name: string, source: unknown): Argument {
  return intactMatrix(source) ?? borrow(matrixTable(caller, name, source));
}

/** `advice` is for a caller who gave a matrix. */
export function readVector(caller: string, name: string, source: unknown, advice?: string): Argument {
  return borrow(vectorTable(caller, name, source, advice));
}

export function readFinite(caller: string, name: string, source: unknown): Argument {
  return allFinite(caller, name, readMatrix(caller, name, source));
}

export function checkSquare(caller: string, name: string, { rows, columns }: Shape, advice = ''): void {
  if (rows !== columns) {
    throw new RangeError(`${caller}: ${name} must be square, but is ${rows} by ${columns}${advice}`);
  }
}

/** An argument that must be square and finite. */
export function readSquare(caller: string, name: string, source: unknown): Argument {
  const A = readFinite(caller, name, source);
  checkSquare(caller, name, A);
  return A;
}

/** The argument `b`, which must be finite and have n rows. */
export function checkedRightHandSide(caller: string, n: number, b: Argument): Argument {
  allFinite(caller, 'b', b);
  return b.rows === n ? b : refuseShapes(caller, 'A', { rows: n, columns: n }, 'b', b);
}

export function readRightHandSide(caller: string, n: number, source: unknown): Argument {
  return checkedRightHandSide(caller, n, readEither(caller, 'b', source));
}

/** The option `per`, which needs a matrix. */
export function checkPer(caller: string, per: unknown, a: Shape): void {
  if (per === undefined) return;
  if (per !== 'row' && per !== 'column') refuse(caller, 'per', "'row' or 'column'", per);
  if (a.isVector) throw new TypeError(`${caller}: per needs a matrix, but a is a vector`);
}

/** Takes a view that nothing else holds. */
export function toMatrix(A: View): Matrix {
  return new Matrix(A.rows, A.columns, releasedArray(A));
}

/** A result as a vector if `like` is one, and otherwise as a matrix. Nothing else may hold the view. */
export function sameKind<T>(like: Shape, result: View): SameKind<T> {
  return (like.isVector ? releasedArray(result) : toMatrix(result)) as SameKind<T>;
}
