// Scales a sparse matrix by powers of two, and measures its rows and columns in the same pass.
import { powerOfTwo, timesPower } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { hasNormalFactors, largestElement, type Scaling } from '@strided/internal-matrix';
import type { Scaled } from '@strided/internal-systems';
import { withValues, type Compressed } from '../base/compressed.ts';

/** A scaled matrix, whose memory serves again for other values. */
export interface ScaledSparse extends Scaled<Compressed> {
  /** The powers of two of the scaling, or undefined if their products could leave the range of doubles. */
  powers: { rows: Float64Array; columns: Float64Array } | undefined;
  columnSums: Float64Array;
}

function powersOf(n: number, exponents?: Float64Array): Float64Array {
  const powers = new Float64Array(n);
  for (let k = 0; k < n; k++) powers[k] = exponents ? powerOfTwo(exponents[k]) : 1;
  return powers;
}

/** Scales and measures new values, which may be the scaled matrix's own. */
export function rescale(scaled: ScaledSparse, given: Float64Array): void {
  const { matrix: { rows: n, rowStarts, columnIndices, values }, scaling, powers, rowSizes, columnSizes, columnSums } =
    scaled;
  columnSizes.fill(0);
  columnSums.fill(0);
  for (let i = 0, p = 0; i < n; i++) {
    const rowPower = powers ? powers.rows[i] : 1;
    let rowSize = 0;
    for (const end = rowStarts[i + 1]; p < end; p++) {
      const j = columnIndices[p];
      const value = powers
        ? given[p] * (rowPower * powers.columns[j])
        : timesPower(given[p], (scaling.rows?.[i] ?? 0) + (scaling.columns?.[j] ?? 0));
      const size = Math.abs(value);
      values[p] = value;
      columnSums[j] += size;
      if (size > rowSize) rowSize = size;
      if (size > columnSizes[j]) columnSizes[j] = size;
    }
    rowSizes[i] = rowSize;
  }
  scaled.largest = largestElement(rowSizes);
  scaled.norm = largestElement(columnSums);
}

export function scaleSparse(A: Compressed, scaling: Scaling,
  spare = withValues(A, uncleared('workspace', A.values.length, 1))): ScaledSparse {
  const n = A.rows;
  const rows = powersOf(n, scaling.rows);
  const columns = scaling.columns === scaling.rows ? rows : powersOf(n, scaling.columns);
  const scaled = {
    matrix: spare,
    scaling,
    powers: hasNormalFactors(scaling) ? { rows, columns } : undefined,
    rowSizes: new Float64Array(n),
    columnSizes: new Float64Array(n),
    columnSums: new Float64Array(n),
    largest: 0,
    norm: 0,
  };
  rescale(scaled, A.values);
  return scaled;
}
