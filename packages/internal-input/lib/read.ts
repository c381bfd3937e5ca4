// Turns an argument into checked doubles.
import { refuse, show } from '@strided/internal-strided';
import { cells } from './capacity.ts';
import { adviceFor, tableOf } from './sources.ts';
import { rowReader, rowsAtOnce, type Table } from './tables.ts';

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
  const data = cells(caller, rows, columns);
  if (data.length > 0) table.read(0, rows, data);
  return { rows, columns, data, isVector };
}

export function vectorTable(caller: string, name: string, source: unknown): Table {
  const table = tableOf(caller, name, source);
  if (!table) return refuseKind(caller, name, 'a flat array of numbers', source);
  if (table.isVector) return table;
  const given = `a matrix of ${table.rows} by ${table.columns}`;
  throw new TypeError(`${caller}: ${name} must be a flat array of numbers, but is ${given}. Pass one row or column.`);
}

/** Refuses NaN and Infinity. `firstRow` is where these rows start in the argument. */
export function finite(caller: string, name: string, A: Dense, firstRow = 0): Dense {
  const { data, columns } = A;
  for (let k = 0, count = A.rows * columns; k < count; k++) {
    if (data[k] - data[k] === 0) continue;
    const row = firstRow + Math.floor(k / columns);
    refuse(caller, A.isVector ? `${name}[${row}]` : `${name}[${row}][${k % columns}]`, 'finite', data[k], RangeError);
  }
  return A;
}

/** The same for a table, which it reads a block at a time. */
export function checkFiniteTable(caller: string, name: string, table: Table): void {
  const { columns, isVector } = table;
  const most = rowsAtOnce(columns);
  const read = rowReader(table, most);
  for (let first = 0; first < table.rows; first += most) {
    const rows = Math.min(table.rows - first, most);
    finite(caller, name, { rows, columns, isVector, data: read(first, rows) }, first);
  }
}

export type Shape = Pick<Dense, 'rows' | 'columns' | 'isVector'>;

function shapeOf(name: string, { rows, columns, isVector }: Shape): string {
  return isVector ? `${name} has ${rows} elements` : `${name} is ${rows} by ${columns}`;
}

export function refuseShapes(caller: string, aName: string, a: Shape, bName: string, b: Shape, advice = ''): never {
  throw new RangeError(`${caller}: the shapes do not fit: ${shapeOf(aName, a)}, and ${shapeOf(bName, b)}${advice}`);
}
