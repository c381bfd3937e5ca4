import { checkEmptyRows, checkIndex, checkListable, checkSurplus, storedNumber } from '@strided/internal-input';
import { shareInstances } from '@strided/internal-strided';
import { checkArrays, checkPattern, rowOfEntry } from './checks.ts';
import type { Compressed } from './compressed.ts';
import { placeOf } from './elements.ts';

/** What `JSON.stringify` makes of a `SparseMatrix`. The numbers that JSON lacks are strings. */
export interface SparseMatrixJson {
  type: 'SparseMatrix';
  version: 1;
  rows: number;
  columns: number;
  rowStarts: number[];
  columnIndices: number[];
  values: (number | string)[];
}

/** The entries that the summary shows. */
const SHOWN_ENTRIES = 6;

function checkedPlace(caller: string, A: SparseMatrix, row: number, column: number): number {
  checkIndex(caller, 'row', row, A.rows);
  checkIndex(caller, 'column', column, A.columns);
  checkArrays(caller, 'the matrix', A);
  return placeOf(A, row, column);
}

/**
 * A matrix that stores only some entries, row after row. `sparse()` makes one.
 * Write to `values`, and to nothing else.
 */
export class SparseMatrix {
  declare readonly rows: number;
  declare readonly columns: number;
  /** The entries of row i are those from `rowStarts[i]` to before `rowStarts[i + 1]`. */
  declare readonly rowStarts: Int32Array;
  /** The column of each entry. They ascend within a row, and none repeats. */
  declare readonly columnIndices: Int32Array;
  /** The value of each entry, which may be zero. */
  declare readonly values: Float64Array;

  private constructor() {
    throw new TypeError('SparseMatrix: it has no constructor. sparse(rows, columns, entries) makes one.');
  }

  get(row: number, column: number): number {
    checkSurplus('SparseMatrix.get', arguments, 2);
    const place = checkedPlace('SparseMatrix.get', this, row, column);
    return place < 0 ? 0 : this.values[place];
  }

  /** The place of an entry in `values`, or -1 if it is not stored. */
  indexOf(row: number, column: number): number {
    checkSurplus('SparseMatrix.indexOf', arguments, 2);
    return checkedPlace('SparseMatrix.indexOf', this, row, column);
  }

  /** The stored entries, row after row. */
  *entries(): IterableIterator<[i: number, j: number, value: number]> {
    checkPattern('SparseMatrix.entries', 'the matrix', this);
    const { rows, rowStarts, columnIndices, values } = this;
    for (let i = 0, p = 0; i < rows; i++) {
      for (; p < rowStarts[i + 1] && p < values.length; p++) yield [i, columnIndices[p], values[p]];
    }
  }

  /** The rows with all their zeros, as plain arrays. */
  toArray(): number[][] {
    checkSurplus('SparseMatrix.toArray', arguments, 0);
    const { rows, columns } = this;
    checkEmptyRows('SparseMatrix.toArray', rows, columns);
    checkListable('SparseMatrix.toArray', rows, columns, rows * columns);
    const dense = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
    for (const [i, j, value] of this.entries()) dense[i][j] = value;
    return dense;
  }

  toJSON(): SparseMatrixJson {
    const { rows, columns, rowStarts, columnIndices, values } = this;
    checkPattern('SparseMatrix.toJSON', 'the matrix', this);
    checkListable('SparseMatrix.toJSON', rows, columns, Math.max(rows, values.length));
    return {
      type: 'SparseMatrix',
      version: 1,
      rows,
      columns,
      rowStarts: Array.from(rowStarts),
      columnIndices: Array.from(columnIndices),
      values: Array.from(values, storedNumber),
    };
  }

  /** The shape, and the first few entries. */
  toString(): string {
    const { rows, columns, columnIndices, values } = this;
    const lines = [
      `SparseMatrix ${rows} by ${columns}, with ${values.length} ${values.length === 1 ? 'entry' : 'entries'}`,
    ];
    for (let p = 0; p < Math.min(values.length, SHOWN_ENTRIES); p++) {
      lines.push(`(${rowOfEntry(this, p)}, ${columnIndices[p]})  ${Number(values[p].toPrecision(6))}`);
    }
    return [...lines, ...(values.length > SHOWN_ENTRIES ? ['…'] : [])].join('\n  ');
  }
}

shareInstances(SparseMatrix, 'SparseMatrix');
Object.defineProperty(SparseMatrix.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value: SparseMatrix.prototype.toString,
});

/** Takes arrays that nothing else holds. */
export function toSparseMatrix({ rows, columns, rowStarts, columnIndices, values }: Compressed): SparseMatrix {
  const A: SparseMatrix = Object.create(SparseMatrix.prototype);
  return Object.assign(A, { rows, columns, rowStarts, columnIndices, values });
}
