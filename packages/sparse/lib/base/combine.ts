import { newCompressed, trimmed, withValues, type Compressed } from './compressed.ts';

/** A + factor*B, on the union of their patterns. They have one shape. */
export function combination(caller: string, A: Compressed, factor: number, B: Compressed): Compressed {
  const { rows, columns, rowStarts: aStarts, columnIndices: aColumns, values: a } = A;
  const { rowStarts: bStarts, columnIndices: bColumns, values: b } = B;
  const C = newCompressed(caller, rows, columns, Math.min(a.length + b.length, rows * columns));
  const { rowStarts, columnIndices, values } = C;
  for (let i = 0, p = 0, q = 0, r = 0; i < rows; i++) {
    const aEnd = aStarts[i + 1];
    const bEnd = bStarts[i + 1];
    for (; p < aEnd || q < bEnd; r++) {
      const inA = p < aEnd ? aColumns[p] : columns;
      const inB = q < bEnd ? bColumns[q] : columns;
      columnIndices[r] = Math.min(inA, inB);
      if (inA < inB) values[r] = a[p++];
      else values[r] = (inA === inB ? a[p++] : 0) + factor * b[q++];
    }
    rowStarts[i + 1] = r;
  }
  return trimmed(C);
}

/** factor*A, which shares A's pattern. */
export function multiple(factor: number, A: Compressed): Compressed {
  const given = A.values;
  const values = new Float64Array(given.length);
  for (let p = 0; p < values.length; p++) values[p] = factor * given[p];
  return withValues(A, values);
}
