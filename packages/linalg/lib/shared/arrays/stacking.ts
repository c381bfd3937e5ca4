import { refuseShapes } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { newMatrix, writeBlock, type Matrix } from '../../values/matrix-class.ts';
import { readEither } from '../../values/read.ts';

/** Joins matrices and vectors one below another, or side by side. A vector is one row, or one column. */
export function stacked(caller: string, list: readonly unknown[], isDownwards: boolean): Matrix {
  if (!Array.isArray(list)) refuse(caller, 'list', 'an array of vectors and matrices', list);
  const given = Array.from(list, (part, k) => readEither(caller, `list[${k}]`, part));
  const parts = given.map((
    part,
  ) => (isDownwards && part.isVector ? { rows: 1, columns: part.rows, data: part.data } : part));
  const [along, across] = isDownwards ? ['rows', 'columns'] as const : ['columns', 'rows'] as const;
  const breadth = parts[0]?.[across] ?? 0;
  const misfit = parts.findIndex((part) => part[across] !== breadth);
  if (misfit >= 0) refuseShapes(caller, 'list[0]', given[0], `list[${misfit}]`, given[misfit]);

  const length = parts.reduce((total, part) => total + part[along], 0);
  const whole = isDownwards ? newMatrix(caller, length, breadth) : newMatrix(caller, breadth, length);
  let start = 0;
  for (const part of parts) {
    writeBlock(part, whole, isDownwards ? start : 0, isDownwards ? 0 : start);
    start += part[along];
  }
  return whole;
}
