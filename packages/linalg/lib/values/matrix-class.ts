import {
  ROW_AFTER_ROW,
  checkEmptyRows,
  checkEnd,
  checkListable,
  checkSurplus,
  denseOf,
  matrixTable,
  refuseShapes,
  storedNumber,
  vectorTable,
  zeros,
  type Dense,
  type MatrixInput,
  type MatrixJson,
  type VectorInput,
} from '@strided/internal-input';
import { checkInteger, checkNumber, checkSize, copyRun, isFloat64Array, refuse } from '@strided/internal-strided';
import { printed } from './print.ts';

function checkIndex(method: string, name: string, index: number, count: number): void {
  if (index >>> 0 === index && index < count) return;
  checkInteger(`Matrix.${method}`, name, index);
  refuse(`Matrix.${method}`, name, `at least 0 and below ${count}`, index, RangeError);
}

/** From this length the built-in copy makes up for the cost of calling it. */
const LONG_ROW = 32;

/** Copies B into a larger matrix, from an element on. */
export function writeBlock({ rows, columns, data }: Dense, to: Dense, row: number, column: number): void {
  for (let i = 0; i < rows && columns > 0; i++) {
    const start = (row + i) * to.columns + column;
    if (columns >= LONG_ROW) copyRun(columns, data, i * columns, to.data, start);
    else for (let j = 0; j < columns; j++) to.data[start + j] = data[i * columns + j];
  }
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
    checkIndex('get', 'row', row, this.rows);
    checkIndex('get', 'column', column, this.columns);
    return this.data[row * this.columns + column];
  }

  set(row: number, column: number, value: number): this {
    checkSurplus('Matrix.set', arguments, 3);
    checkIndex('set', 'row', row, this.rows);
    checkIndex('set', 'column', column, this.columns);
    checkNumber('Matrix.set', 'value', value);
    this.data[row * this.columns + column] = value;
    return this;
  }

  /** Overwrites one row with a vector. */
  setRow(index: number, x: VectorInput): this {
    checkEnd('Matrix.setRow', arguments, 2);
    checkIndex('setRow', 'index', index, this.rows);
    const row = denseOf('Matrix.setRow', vectorTable('Matrix.setRow', 'x', x));
    if (row.rows !== this.columns) refuseShapes('Matrix.setRow', 'the matrix', this, 'x', row);
    this.data.set(row.data, index * this.columns);
    return this;
  }

  /** Overwrites one column with a vector. */
  setColumn(index: number, x: VectorInput): this {
    checkEnd('Matrix.setColumn', arguments, 2);
    checkIndex('setColumn', 'index', index, this.columns);
    const column = denseOf('Matrix.setColumn', vectorTable('Matrix.setColumn', 'x', x));
    if (column.rows !== this.rows) refuseShapes('Matrix.setColumn', 'the matrix', this, 'x', column);
    writeBlock(column, this, 0, index);
    return this;
  }

  /** Overwrites the block that has this first element with a matrix. */
  setBlock(row: number, column: number, B: MatrixInput): this {
    checkEnd('Matrix.setBlock', arguments, 3);
    checkSize('Matrix.setBlock', 'row', row);
    checkSize('Matrix.setBlock', 'column', column);
    const block = denseOf('Matrix.setBlock', matrixTable('Matrix.setBlock', 'B', B));
    if (row + block.rows > this.rows || column + block.columns > this.columns) {
      refuseShapes('Matrix.setBlock', 'the matrix', this, `B, at row ${row} and column ${column},`, block);
    }
    writeBlock(block, this, row, column);
    return this;
  }

  /** A copy of one row. */
  row(index: number): Float64Array {
    checkSurplus('Matrix.row', arguments, 1);
    checkIndex('row', 'index', index, this.rows);
    return this.data.slice(index * this.columns, (index + 1) * this.columns);
  }

  /** A copy of one column. */
  column(index: number): Float64Array {
    checkSurplus('Matrix.column', arguments, 1);
    checkIndex('column', 'index', index, this.columns);
    return new Float64Array(this.rows).map((_, i) => this.data[i * this.columns + index]);
  }

  /** The rows, as plain arrays. */
  toArray(): number[][] {
    checkSurplus('Matrix.toArray', arguments, 0);
    checkEmptyRows('Matrix.toArray', this.rows, this.columns);
    checkListable('Matrix.toArray', this.rows, this.columns, this.rows && Math.max(this.rows, this.columns));
    return Array.from({ length: this.rows }, (_, i) => Array.from(this.row(i)));
  }

  toJSON(): MatrixJson {
    checkListable('Matrix.toJSON', this.rows, this.columns, this.data.length);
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

Object.defineProperty(Matrix.prototype.get, ROW_AFTER_ROW, { value: true });
Object.defineProperty(Matrix.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: Matrix.prototype.toString });

/** A matrix of zeros, for a function that names itself if there is no room. */
export function newMatrix(caller: string, rows: number, columns: number): Matrix {
  return new Matrix(rows, columns, zeros(caller, rows, columns));
}
