// Changes the units of rows and columns by powers of two, which changes no digit.
import type { Dense } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { temporary } from './temporary.ts';

/** The exponent that leaves room above a huge largest element for sums, or below a tiny one for rounding errors. */
export function safeExponent(largest: number): number {
  if (largest > 2 ** 990) return -34;
  return largest > 0 && largest < 2 ** -900 ? 200 : 0;
}

/** The largest absolute value of each row, and of each column. */
export function largestOfLines({ rows, columns, data }: Dense): { ofRows: Float64Array; ofColumns: Float64Array } {
  const ofRows = temporary(rows);
  const ofColumns = temporary(columns);
  for (let i = 0, k = 0; i < rows; i++) {
    let largest = 0;
    for (let j = 0; j < columns; j++, k++) {
      const size = Math.abs(data[k]);
      if (size > largest) largest = size;
      if (size > ofColumns[j]) ofColumns[j] = size;
    }
    ofRows[i] = largest;
  }
  return { ofRows, ofColumns };
}

/** A copy, with each element multiplied by 2 to the exponents of its row and its column. */
export function rescaled({ rows, columns, data }: Dense, ofRows?: Float64Array, ofColumns?: Float64Array): Dense {
  const copy = data.slice();
  for (let i = 0, k = 0; k < copy.length && (ofRows || ofColumns); i++) {
    for (let j = 0; j < columns; j++, k++) copy[k] = timesPower(copy[k], (ofRows?.[i] ?? 0) + (ofColumns?.[j] ?? 0));
  }
  return { rows, columns, data: copy };
}

/** A*2^exponent, which is A itself for an exponent of 0. */
export function shifted(A: Dense, exponent: number): Dense {
  if (exponent === 0) return A;
  const data = A.data.slice();
  const factor = timesPower(1, exponent);
  const isInRange = Math.abs(exponent) <= 1000;
  for (let k = 0; k < data.length; k++) data[k] = isInRange ? data[k] * factor : timesPower(data[k], exponent);
  return { rows: A.rows, columns: A.columns, data };
}
