import type { View } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { rowMajor } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';

/** The elements that a user's function gives for each row and column. */
export function tabulated(caller: string, rows: number, columns: number,
  valueAt: (i: number, j: number) => number): View {
  const data = uncleared(caller, rows, columns);
  for (let i = 0, k = 0; k < data.length; i++) {
    for (let j = 0; j < columns; j++, k++) {
      const value = valueAt(i, j);
      if (typeof value !== 'number') {
        refuse(caller, `the function's result for row ${i} and column ${j}`, 'a number', value);
      }
      data[k] = value;
    }
  }
  return rowMajor(rows, columns, data);
}
