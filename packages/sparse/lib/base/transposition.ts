// The transpose of a compressed matrix, by counting its columns.
import { accumulate, newCompressed, type Compressed } from './compressed.ts';

export function transposeOf(caller: string, A: Compressed): Compressed {
  const { rows, rowStarts, columnIndices, values } = A;
  const T = newCompressed(caller, A.columns, rows, values.length);
  const { rowStarts: starts, columnIndices: indices, values: target } = T;
  for (let p = 0; p < columnIndices.length; p++) starts[columnIndices[p] + 1]++;
  accumulate(starts);
  const next = starts.slice();
  for (let i = 0; i < rows; i++) {
    for (let p = rowStarts[i], end = rowStarts[i + 1]; p < end; p++) {
      const q = next[columnIndices[p]]++;
      indices[q] = i;
      target[q] = values[p];
    }
  }
  return T;
}
