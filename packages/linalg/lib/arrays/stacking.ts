import { block, transposed } from '@strided/internal-algorithms';
import { checkIntact, refuseShapes } from '@strided/internal-input';
import { copy, readEither, targetOf, toMatrix, type Matrix } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';

/** Joins matrices and vectors one below another, or side by side. A vector is one row, or one column. */
export function stacked(caller: string, list: readonly unknown[], isDownwards: boolean): Matrix {
  if (!Array.isArray(list)) refuse(caller, 'list', 'an array of vectors and matrices', list);
  const given = Array.from(list, (part, k) => readEither(caller, `list[${k}]`, part));
  // Side by side is one below another, for the transposes.
  const parts = given.map((part, k) => {
    checkIntact(caller, `list[${k}]`, part);
    return isDownwards && !part.isVector ? part : transposed(part);
  });
  const columns = parts[0]?.columns ?? 0;
  const misfit = parts.findIndex((part) => part.columns !== columns);
  if (misfit >= 0) refuseShapes(caller, 'list[0]', given[0], `list[${misfit}]`, given[misfit]);

  const rows = parts.reduce((total, part) => total + part.rows, 0);
  const whole = targetOf(caller, undefined, isDownwards ? { rows, columns } : { rows: columns, columns: rows });
  let first = 0;
  for (const part of parts) {
    if (isDownwards) copy(part, block(whole, first, 0, part.rows));
    else copy(transposed(part), block(whole, 0, first, columns, part.rows));
    first += part.rows;
  }
  return toMatrix(whole);
}
