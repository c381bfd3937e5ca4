import { chosenAt, chosenOf, optionsAfter, type Chosen, type Selection } from '@strided/internal-input';
import { checkPattern } from '../base/checks.ts';
import { newCompressed, trimmed, type Compressed } from '../base/compressed.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';
import { transposeOf } from '../base/transposition.ts';

function chosenRows(A: Compressed, chosen: Chosen): Compressed {
  const { rowStarts, columnIndices, values } = A;
  let entries = 0;
  for (let k = 0; k < chosen.count; k++) entries += rowStarts[chosenAt(chosen, k) + 1] - rowStarts[chosenAt(chosen, k)];
  const B = newCompressed('select', chosen.count, A.columns, entries);
  for (let k = 0, q = 0; k < chosen.count; k++) {
    const i = chosenAt(chosen, k);
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++, q++) {
      B.columnIndices[q] = columnIndices[p];
      B.values[q] = values[p];
    }
    B.rowStarts[k + 1] = q;
  }
  return B;
}

/** Keeps a range of the columns of A, which it overwrites. */
function columnRange(A: Compressed, { first, count }: Chosen): Compressed {
  const { rows, rowStarts, columnIndices, values } = A;
  for (let i = 0, p = 0, kept = 0; i < rows; i++) {
    for (; p < rowStarts[i + 1]; p++) {
      const j = columnIndices[p] - first;
      if (j < 0 || j >= count) continue;
      columnIndices[kept] = j;
      values[kept++] = values[p];
    }
    rowStarts[i + 1] = kept;
  }
  return trimmed({ rows, columns: count, rowStarts, columnIndices, values });
}

/**
 * Copies some rows and columns of a matrix.
 *
 * @param A - a matrix
 * @param selection - `rows` and `columns`, each a list of indices or `{ from, to }`. One that is left out means all.
 *
 * @example
 * const A = [[1, 2, 0], [4, 0, 6]];
 * console.log(select(A, { rows: [1, 0], columns: { from: 1 } }).toArray().join(' ')); // => 0,6 2,0
 */
export function select(A: SparseInput, selection?: Selection): SparseMatrix;
export function select(A: SparseInput): SparseMatrix {
  const selection = optionsAfter<Selection>('select', arguments, 1, ['rows', 'columns']);
  const given = readSparse('select', 'A', A);
  const rows = chosenOf('rows', selection.rows, given.rows);
  const columns = chosenOf('columns', selection.columns, given.columns);
  checkPattern('select', 'A', given);
  const B = chosenRows(given, rows);
  if (!columns.list) return toSparseMatrix(columnRange(B, columns));
  // Listed columns may repeat, and come in any order. They are rows of the transpose.
  return toSparseMatrix(transposeOf('select', chosenRows(transposeOf('select', B), columns)));
}
