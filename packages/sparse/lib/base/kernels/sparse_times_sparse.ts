// C := A*B, a row at a time. Gustavson, "Two fast algorithms for sparse matrices", 1978.
// The kernel gives the number of C's entries, or stops counting past 2^31. It writes C only if that has room for any.
// `lastRows` and `sums` have an element for each column: the last row in which it came up, and its sum there.
import { defineKernel } from '@strided/internal-kernels';
import { MOST_INDEX } from '../compressed.ts';

/** Up to this many columns, insertion sorts a row sooner than the built-in sort starts. */
const MOST_INSERTED = 48;

function sortRange(list: Int32Array, first: number, end: number): void {
  if (end - first > MOST_INSERTED) {
    list.subarray(first, end).sort();
    return;
  }
  for (let p = first + 1; p < end; p++) {
    const j = list[p];
    let q = p;
    for (; q > first && list[q - 1] > j; q--) list[q] = list[q - 1];
    list[q] = j;
  }
}

function base(aStarts: Int32Array, aColumns: Int32Array, a: Float64Array, bStarts: Int32Array, bColumns: Int32Array,
  b: Float64Array, lastRows: Int32Array, sums: Float64Array, rowStarts: Int32Array, columnIndices: Int32Array,
  values: Float64Array): number {
  const writes = values.length > 0;
  let entries = 0;
  lastRows.fill(-1);
  for (let i = 0, p = 0; i < rowStarts.length - 1 && entries <= MOST_INDEX; i++) {
    const first = entries;
    for (const aEnd = aStarts[i + 1]; p < aEnd; p++) {
      for (let q = bStarts[aColumns[p]], bEnd = bStarts[aColumns[p] + 1]; q < bEnd; q++) {
        const j = bColumns[q];
        if (writes) sums[j] += a[p] * b[q];
        if (lastRows[j] === i) continue;
        lastRows[j] = i;
        if (writes) columnIndices[entries] = j;
        entries++;
      }
    }
    if (!writes) continue;
    sortRange(columnIndices, first, entries);
    for (let q = first; q < entries; q++) {
      values[q] = sums[columnIndices[q]];
      sums[columnIndices[q]] = 0;
    }
    rowStarts[i + 1] = entries;
  }
  return entries;
}

export const sparseTimesSparse = /* @__PURE__ */ defineKernel({
  name: 'sparse_times_sparse',
  parameters: ['reads Int32Array', 'reads Int32Array', 'reads Float64Array', 'reads Int32Array', 'reads Int32Array',
    'reads Float64Array', 'writes Int32Array', 'updates Float64Array', 'updates Int32Array', 'writes Int32Array',
    'writes Float64Array'],
  base,
  work: (_aStarts, aColumns) => aColumns.length,
  from: 100,
});
