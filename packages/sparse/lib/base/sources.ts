// Turns each kind of source into a compressed matrix of its own.
import type { View } from '@strided/internal-algorithms';
import {
  checkIndex,
  checkWithin,
  copyOfTable,
  matrixTable,
  revivedNumber,
  vectorTable,
  type MatrixInput,
  type Shape,
  type VectorInput,
} from '@strided/internal-input';
import { checkSquare, readVector } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { tidied } from './assemble.ts';
import { checkPattern, finiteEntries, hasArrays, hasSoundPattern } from './checks.ts';
import { checkCount, newCompressed, withValues, type Compressed } from './compressed.ts';
import { SparseMatrix, type SparseMatrixJson } from './sparse-matrix.ts';
import { transposeOf } from './transposition.ts';

/** A matrix that is compressed by rows. The columns of a row may come in any order, and may repeat. */
export interface CompressedSource {
  readonly rows: number;
  readonly columns: number;
  readonly rowStarts: VectorInput;
  readonly columnIndices: VectorInput;
  readonly values: VectorInput;
}

/** Anything that `sparse` takes for a matrix. */
export type SparseInput = SparseMatrix | CompressedSource | SparseMatrixJson | MatrixInput;

/**
 * What an object may have.
 * The fields with an underscore are those of a mathjs matrix, which is compressed by columns.
 */
type Fields = Partial<
  Record<keyof SparseMatrixJson | '_ptr' | '_index' | '_values', unknown> & Record<'_size', number[]>
>;

/** A list of integers, each at least 0 and below `count`. It may be the caller's own array. */
export function readIndices(caller: string, name: string, source: unknown, count: number): Int32Array {
  if (source instanceof Int32Array && source.constructor === Int32Array && source.buffer instanceof ArrayBuffer) {
    for (let k = 0; k < source.length; k++) {
      if (source[k] < 0 || source[k] >= count) checkIndex(caller, `${name}[${k}]`, source[k], count);
    }
    return source;
  }
  const { data } = readVector(caller, name, source);
  const indices = new Int32Array(data.length);
  for (let k = 0; k < data.length; k++) {
    const index = data[k];
    if (index >>> 0 !== index || index >= count) checkIndex(caller, `${name}[${k}]`, index, count);
    indices[k] = index;
  }
  return indices;
}

/** `names` are those of the three lists. */
function ofLists(caller: string, names: string[], rows: number, columns: number, lists: unknown[]): Compressed {
  const columnIndices = readIndices(caller, names[1], lists[1], columns).slice();
  const entries = columnIndices.length;
  const rowStarts = readIndices(caller, names[0], lists[0], entries + 1).slice();
  const values = copyOfTable(vectorTable(caller, names[2], lists[2])).data;
  if (values.length !== entries) refuse(caller, `${names[2]}.length`, `${entries}`, values.length, RangeError);
  if (rowStarts.length !== rows + 1) refuse(caller, `${names[0]}.length`, `${rows + 1}`, rowStarts.length, RangeError);
  for (let i = 0; i <= rows; i++) {
    const least = i === rows ? entries : rowStarts[i - 1] ?? 0;
    const most = i === 0 ? 0 : entries;
    if (rowStarts[i] < least || rowStarts[i] > most) {
      checkWithin(caller, `${names[0]}[${i}]`, rowStarts[i], least, most);
    }
  }
  return tidied({ rows, columns, rowStarts, columnIndices, values });
}

function ofFields(caller: string, name: string, source: Fields): Compressed {
  const { rows, columns } = source as Shape;
  checkCount(caller, `${name}.rows`, rows);
  checkCount(caller, `${name}.columns`, columns);
  const isStored = source.type === 'SparseMatrix' && 'version' in source;
  if (isStored && source.version !== 1) refuse(caller, `${name}.version`, '1', source.version, RangeError);
  const values = isStored && Array.isArray(source.values) ? source.values.map(revivedNumber) : source.values;
  const names = ['rowStarts', 'columnIndices', 'values'].map((key) => `${name}.${key}`);
  return ofLists(caller, names, rows, columns, [source.rowStarts, source.columnIndices, values]);
}

/** A mathjs matrix without values is a pattern, which counts as ones. */
function ofMathjs(caller: string, name: string, { _size = [], _ptr, _index, _values }: Fields): Compressed {
  const [rows, columns] = _size;
  checkCount(caller, `${name}.size()[0]`, rows);
  checkCount(caller, `${name}.size()[1]`, columns);
  const values = _values ?? (Array.isArray(_index) ? _index.map(() => 1) : undefined);
  const names = ['_ptr', '_index', '_values'].map((key) => `${name}.${key}`);
  return transposeOf(caller, ofLists(caller, names, columns, rows, [_ptr, _index, values]));
}

/** The elements that are not zero, of a row-major matrix. */
export function ofDense(caller: string, { rows, columns, data }: View): Compressed {
  let entries = 0;
  for (let k = 0; k < data.length; k++) if (data[k] !== 0) entries++;
  const A = newCompressed(caller, rows, columns, entries);
  const { rowStarts, columnIndices, values } = A;
  for (let i = 0, k = 0, p = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, k++) {
      if (data[k] === 0) continue;
      columnIndices[p] = j;
      values[p++] = data[k];
    }
    rowStarts[i + 1] = p;
  }
  return A;
}

/** Whether a source stores a pattern, and not every element. */
export function isSparseSource(source: unknown): source is Fields {
  return typeof source === 'object' && source !== null && ('rowStarts' in source || '_ptr' in source);
}

/** A copy of any source. Each array is copied before it is checked, so no other thread can spoil the result. */
export function copyOfSource(caller: string, name: string, source: unknown): Compressed {
  if (!isSparseSource(source)) return ofDense(caller, copyOfTable(matrixTable(caller, name, source)));
  return 'rowStarts' in source ? ofFields(caller, name, source) : ofMathjs(caller, name, source);
}

/** A `SparseMatrix` where it lies, whose indices may be anything. It gives undefined for any other source. */
export function uncheckedMatrix(source: unknown): Compressed | undefined {
  if (!(source instanceof SparseMatrix)) return undefined;
  const A = withValues(source, source.values);
  return hasArrays(A) ? A : undefined;
}

/** A matrix with a sound pattern that no other thread can reach. Its arrays may be the caller's, and are only read. */
export function readSparse(caller: string, name: string, source: unknown): Compressed {
  const A = uncheckedMatrix(source);
  const isOwn = A && A.rowStarts.buffer instanceof ArrayBuffer && A.columnIndices.buffer instanceof ArrayBuffer;
  return isOwn && hasSoundPattern(A) ? A : copyOfSource(caller, name, source);
}

/** Reads two matrices. Reading the second may run a getter of the caller's, which could spoil the first. */
export function readTwo(caller: string, a: unknown, b: unknown, secondName = 'B'): [Compressed, Compressed] {
  const A = readSparse(caller, 'A', a);
  const B = b === a ? A : readSparse(caller, secondName, b);
  if (!(b instanceof SparseMatrix)) checkPattern(caller, 'A', A);
  return [A, B];
}

/** A matrix that must be square and finite. */
export function readSquareSparse(caller: string, name: string, source: unknown): Compressed {
  const A = readSparse(caller, name, source);
  checkSquare(caller, name, A);
  return finiteEntries(caller, name, A);
}
