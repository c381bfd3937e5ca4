// Reads a table a block of rows at a time, so that tall data is never copied whole.
import { view, type View } from '@strided/internal-algorithms';
import { isFloat64Array, type Reals } from '@strided/internal-strided';
import type { Table } from './tables.ts';

/** The elements of a block that fills a megabyte, and so stays in cache. */
const BLOCK_ELEMENTS = 2 ** 17;

/** Some rows of a table, after the index of the first. A block that is a copy is overwritten by the next. */
export type RowBlock<T extends Reals> = [first: number, rows: View<T>];

export function rowsAtOnce(columns: number): number {
  return Math.ceil(BLOCK_ELEMENTS / Math.max(columns, 1));
}

/**
 * Refuses an array that has lost elements since its shape was read. A getter or a callback of the caller's can detach
 * or shrink a buffer, so a function calls this for each argument that it read before such code ran.
 */
export function checkIntact(caller: string, name: string, A: { rows: number; columns: number; data: Reals }): void {
  const count = A.rows * A.columns;
  if (count === 0 || A.data[count - 1] !== undefined) return;
  throw new RangeError(`${caller}: ${name} must have ${count} elements, but its array was detached or has shrunk`);
}

export function checkIntactTable({ caller, name, rows, columns, flat }: Table): void {
  if (flat) checkIntact(caller, name, { rows, columns, data: flat });
}

function* blocksOf<T extends Reals>(table: Table, most: number,
  inPlace: T | undefined): Generator<RowBlock<T | Float64Array>, void> {
  const { rows, columns } = table;
  const data = inPlace ?? new Float64Array(Math.min(most, rows) * columns);
  for (let first = 0; first < rows; first += most) {
    const count = Math.min(rows - first, most);
    checkIntactTable(table);
    if (!inPlace) table.read(first, count, data as Float64Array);
    yield [first, view(count, columns, data, columns, 1, inPlace ? first * columns : 0)];
  }
}

/** Blocks of doubles, of up to `most` rows. A flat Float64Array is used where it lies. */
export function rowBlocks(table: Table, most = rowsAtOnce(table.columns)): Generator<RowBlock<Float64Array>, void> {
  return blocksOf(table, most, isFloat64Array(table.flat) ? table.flat : undefined);
}

/** Blocks for a kernel that takes floats too, so that any flat array of reals is used where it lies. */
export function realRowBlocks(table: Table, most: number): Generator<RowBlock<Reals>, void> {
  return blocksOf(table, most, table.flat);
}
