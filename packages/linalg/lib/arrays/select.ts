import {
  checkIntact,
  checkOptions,
  copyOfTable,
  optionsAfter,
  uncleared,
  vectorTable,
  type MatrixInput,
  type VectorSource,
} from '@strided/internal-input';
import { Matrix, readMatrix } from '@strided/internal-matrix';
import { checkInteger, isNumericArray, refuse } from '@strided/internal-strided';

/** A list of indices, or those from `from` up to but without `to`. */
export type Indices = VectorSource | { from?: number; to?: number };

export interface Selection {
  rows?: Indices;
  columns?: Indices;
}

/** `count` indices: those of a list, or else those from `first` on. */
interface Chosen {
  count: number;
  first: number;
  list?: Float64Array;
}

function checkWithin(name: string, index: number, least: number, most: number): void {
  checkInteger('select', name, index);
  if (index < least || index > most) refuse('select', name, `at least ${least} and at most ${most}`, index, RangeError);
}

function chosenOf(name: string, indices: Indices | undefined, size: number): Chosen {
  if (indices === undefined) return { count: size, first: 0 };
  if (isNumericArray(indices)) {
    const list = copyOfTable(vectorTable('select', name, indices)).data;
    const bad = list.findIndex((index) => !(Number.isInteger(index) && index >= 0 && index < size));
    if (bad >= 0) checkWithin(`${name}[${bad}]`, list[bad], 0, size - 1);
    return { count: list.length, first: 0, list };
  }
  const isRange = typeof indices === 'object' && indices !== null && !(Symbol.iterator in indices);
  if (!isRange) refuse('select', name, 'a list of indices, or { from, to }', indices);
  checkOptions('select', indices, ['from', 'to']);
  const { from = 0, to = size } = indices as { from?: number; to?: number };
  checkWithin(`${name}.from`, from, 0, size);
  checkWithin(`${name}.to`, to, from, size);
  return { count: to - from, first: from };
}

/**
 * Copies some rows and columns of a matrix.
 *
 * @param A - a matrix
 * @param selection - `rows` and `columns`, each a list of indices or `{ from, to }`. One that is left out means all.
 *
 * @example
 * const A = [[1, 2, 3], [4, 5, 6]];
 * console.log(select(A, { rows: [1, 0], columns: { from: 1, to: 3 } }).data.join(' ')); // => 5 6 2 3
 */
export function select(A: MatrixInput, selection?: Selection): Matrix;
export function select(A: MatrixInput): Matrix {
  const selection = optionsAfter<Selection>('select', arguments, 1, ['rows', 'columns']);
  const given = readMatrix('select', 'A', A);
  const { rows: M, columns: N, data } = given;
  const rows = chosenOf('rows', selection.rows, M);
  const { count, first, list } = chosenOf('columns', selection.columns, N);
  checkIntact('select', 'A', given);
  const picked = uncleared('select', rows.count, count);
  for (let i = 0, k = 0; k < picked.length; i++) {
    const start = (rows.list?.[i] ?? rows.first + i) * N + first;
    for (let j = 0; j < count; j++, k++) picked[k] = data[start + (list ? list[j] : j)];
  }
  return new Matrix(rows.count, count, picked);
}
