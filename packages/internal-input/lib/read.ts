// Turns an argument into checked doubles.
import { at, get, type View } from '@strided/internal-algorithms';
import { refuse, show } from '@strided/internal-strided';
import { adviceFor } from './advice.ts';
import { rowBlocks } from './blocks.ts';
import { uncleared } from './capacity.ts';
import { tableOf } from './sources.ts';
import { ofFlat, type Table } from './tables.ts';

/** An argument, row after row from the start of its array. That may be the caller's own, so it is never written. */
export interface Argument extends View {
  readonly isVector: boolean;
}

export function argumentOf(rows: number, columns: number, data: Float64Array, isVector: boolean): Argument {
  return { data, offset: 0, rows, columns, down: columns || 1, across: 1, isVector };
}

function refuseKind(caller: string, name: string, expected: string, source: unknown): never {
  throw new TypeError(`${caller}: ${name} must be ${expected}, but is ${show(source)}${adviceFor(name, source)}`);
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

/** A matrix of one row or one column counts as a vector. `advice` is for any other matrix. */
export function vectorTable(caller: string, name: string, source: unknown, advice = 'Pass one row or column.'): Table {
  const table = tableOf(caller, name, source) ?? refuseKind(caller, name, 'a flat array of numbers', source);
  if (table.isVector) return table;
  const { rows, columns, flat } = table;
  if (columns === 1) return { ...table, isVector: true };
  if (rows === 1) return ofFlat(caller, name, flat ?? copyOfTable(table).data, columns, 1, true);
  throw new TypeError(`${caller}: ${name} must be a vector, but is a matrix of ${rows} by ${columns}. ${advice}`);
}

export function copyOfTable(table: Table): Argument {
  const { caller, rows, columns, isVector } = table;
  const data = uncleared(caller, rows, columns);
  if (data.length > 0) table.read(0, rows, data);
  return argumentOf(rows, columns, data, isVector);
}

/** The row and the column of the first NaN or Infinity, if there is one. */
export function placeOfNonFinite(A: View): [i: number, j: number] | undefined {
  const { data, columns, across } = A;
  for (let i = 0; i < A.rows && columns > 0; i++) {
    for (let j = 0, p = at(A, i, 0); j < columns; j++, p += across) if (!Number.isFinite(data[p])) return [i, j];
  }
  return undefined;
}

/** Refuses NaN and Infinity. `firstRow` is where the rows of A start in the argument. */
export function checkFinite(caller: string, name: string, A: View, isVector: boolean, firstRow = 0): void {
  const place = placeOfNonFinite(A);
  if (!place) return;
  const [i, j] = place;
  refuse(caller, `${name}[${firstRow + i}]${isVector ? '' : `[${j}]`}`, 'finite', get(A, i, j), RangeError);
}

/** Refuses NaN and Infinity in a table, which it reads a block at a time. */
export function checkFiniteTable(table: Table): void {
  for (const [first, rows] of rowBlocks(table)) checkFinite(table.caller, table.name, rows, table.isVector, first);
}

export interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly isVector?: boolean;
}

function shapeOf(name: string, { rows, columns, isVector }: Shape): string {
  return isVector ? `${name} has ${rows} elements` : `${name} is ${rows} by ${columns}`;
}

export function refuseShapes(caller: string, aName: string, a: Shape, bName: string, b: Shape, advice = ''): never {
  throw new RangeError(`${caller}: the shapes do not fit: ${shapeOf(aName, a)}, and ${shapeOf(bName, b)}${advice}`);
}
