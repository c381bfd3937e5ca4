import { block, transposed, type View } from '@strided/internal-algorithms';
import {
  ROW_AFTER_ROW,
  checkEmptyRows,
  checkIndex,
  checkIntact,
  checkListable,
  checkSurplus,
  copyOfTable,
  matrixTable,
  refuseShapes,
  storedNumber,
  vectorTable,
  zeros,
  type Input,
  type MatrixInput,
  type MatrixJson,
} from '@strided/internal-input';
import { checkNumber, checkSize, isFloat64Array, refuse, shareInstances } from '@strided/internal-strided';
import { arrayOf } from './copies.ts';
import { copy } from './kernels/copy_matrix.ts';
import { printed } from './print.ts';
import { columnOf, rowMajor, rowOf } from './views.ts';

function viewOf({ rows, columns, data }: Matrix): View {
  return rowMajor(rows, columns, data);
}

/** Copies a block into a matrix, from an element on. Reading the block may have run the caller's code. */
function writeBlock(caller: string, B: View, A: Matrix, row: number, column: number): void {
  checkIntact(caller, 'the matrix', A);
  copy(B, block(viewOf(A), row, column, B.rows, B.columns));
}

/** A dense matrix. `matrix()` makes one from anything that looks like a matrix. */
export class Matrix {
  declare readonly rows: number;
  declare readonly columns: number;
  /** The elements, row after row. */
  declare readonly data: Float64Array;

  /** Wraps `data` without a copy. Without it, the matrix is zero. */
  constructor(rows: number, columns: number, data?: Float64Array) {
    if (arguments.length > 3) checkSurplus('Matrix', arguments, 3);
    checkSize('Matrix', 'rows', rows);
    checkSize('Matrix', 'columns', columns);
    if (data !== undefined && !isFloat64Array(data)) refuse('Matrix', 'data', 'a Float64Array', data);
    if (data && data.length !== rows * columns) {
      refuse('Matrix', 'data.length', `${rows * columns}`, data.length, RangeError);
    }
    this.rows = rows;
    this.columns = columns;
    this.data = data ?? zeros('Matrix', rows, columns);
  }

  get(row: number, column: number): number {
    checkSurplus('Matrix.get', arguments, 2);
    checkIndex('Matrix.get', 'row', row, this.rows);
    checkIndex('Matrix.get', 'column', column, this.columns);
    return this.data[row * this.columns + column];
  }

  set(row: number, column: number, value: number): this {
    checkSurplus('Matrix.set', arguments, 3);
    checkIndex('Matrix.set', 'row', row, this.rows);
    checkIndex('Matrix.set', 'column', column, this.columns);
    checkNumber('Matrix.set', 'value', value);
    this.data[row * this.columns + column] = value;
    return this;
  }

  /** Overwrites one row with a vector. */
  setRow(index: number, x: Input): this {
    checkSurplus('Matrix.setRow', arguments, 2);
    checkIndex('Matrix.setRow', 'index', index, this.rows);
    const row = copyOfTable(vectorTable('Matrix.setRow', 'x', x));
    if (row.rows !== this.columns) refuseShapes('Matrix.setRow', 'the matrix', this, 'x', row);
    writeBlock('Matrix.setRow', transposed(row), this, index, 0);
    return this;
  }

  /** Overwrites one column with a vector. */
  setColumn(index: number, x: Input): this {
    checkSurplus('Matrix.setColumn', arguments, 2);
    checkIndex('Matrix.setColumn', 'index', index, this.columns);
    const column = copyOfTable(vectorTable('Matrix.setColumn', 'x', x));
    if (column.rows !== this.rows) refuseShapes('Matrix.setColumn', 'the matrix', this, 'x', column);
    writeBlock('Matrix.setColumn', column, this, 0, index);
    return this;
  }

  /** Overwrites the block that has this first element with a matrix. */
  setBlock(row: number, column: number, B: MatrixInput): this {
    checkSurplus('Matrix.setBlock', arguments, 3);
    checkSize('Matrix.setBlock', 'row', row);
    checkSize('Matrix.setBlock', 'column', column);
    const part = copyOfTable(matrixTable('Matrix.setBlock', 'B', B));
    if (row + part.rows > this.rows || column + part.columns > this.columns) {
      refuseShapes('Matrix.setBlock', 'the matrix', this, `B, at row ${row} and column ${column},`, part);
    }
    writeBlock('Matrix.setBlock', part, this, row, column);
    return this;
  }

  /** A copy of one row. */
  row(index: number): Float64Array {
    checkSurplus('Matrix.row', arguments, 1);
    checkIndex('Matrix.row', 'index', index, this.rows);
    checkIntact('Matrix.row', 'the matrix', this);
    return arrayOf(rowOf(viewOf(this), index));
  }

  /** A copy of one column. */
  column(index: number): Float64Array {
    checkSurplus('Matrix.column', arguments, 1);
    checkIndex('Matrix.column', 'index', index, this.columns);
    checkIntact('Matrix.column', 'the matrix', this);
    return arrayOf(columnOf(viewOf(this), index));
  }

  /** The rows, as plain arrays. */
  toArray(): number[][] {
    checkSurplus('Matrix.toArray', arguments, 0);
    checkEmptyRows('Matrix.toArray', this.rows, this.columns);
    checkListable('Matrix.toArray', this.rows, this.columns, this.rows && Math.max(this.rows, this.columns));
    return Array.from({ length: this.rows }, (_, i) => Array.from(this.row(i)));
  }

  toJSON(): MatrixJson {
    checkListable('Matrix.toJSON', this.rows, this.columns, this.rows * this.columns);
    checkIntact('Matrix.toJSON', 'the matrix', this);
    return {
      type: 'Matrix',
      version: 1,
      rows: this.rows,
      columns: this.columns,
      data: Array.from(this.data, storedNumber),
    };
  }

  /** A table, cut short if the matrix is large. */
  toString(): string {
    return printed(this.rows, this.columns, this.data);
  }
}

shareInstances(Matrix, 'Matrix');
Object.defineProperty(Matrix.prototype.get, ROW_AFTER_ROW, { value: true });
Object.defineProperty(Matrix.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: Matrix.prototype.toString });

/** Whether this is a `Matrix`, of any package, whose `get` no subclass has replaced. */
export function hasMatrixGet(source: unknown): source is Matrix {
  const getter = (source as Partial<Matrix> | null | undefined)?.get;
  if (getter === Matrix.prototype.get) return true;
  return typeof getter === 'function' && ROW_AFTER_ROW in getter && source instanceof Matrix;
}
