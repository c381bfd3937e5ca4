import type { View } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { rowMajor } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';

/** What a user's function gave for a row and a column, which must be a number. */
export function checkedResult(caller: string, value: unknown, i: number, j: number): number {
  if (typeof value === 'number') return value;
  return refuse(caller, `the function's result for row ${i} and column ${j}`, 'a number', value);
}

/** The elements that a user's function gives for each row and column. */
export function tabulated(caller: string, rows: number, columns: number,
  valueAt: (i: number, j: number) => number): View {
  const data = uncleared(caller, rows, columns);
  for (let i = 0, k = 0; k < data.length; i++) {
    for (let j = 0; j < columns; j++, k++) data[k] = checkedResult(caller, valueAt(i, j), i, j);
  }
  return rowMajor(rows, columns, data);
}
