import {
  checkIntact,
  checkSurplus,
  chosenAt,
  chosenOf,
  optionsAfter,
  uncleared,
  type Argument,
  type Indices,
  type Input,
  type MatrixInput,
  type Selection,
  type ShapedVector,
  type VectorSource,
} from '@strided/internal-input';
import { Matrix, readEither } from '@strided/internal-matrix';
import { isNumericArray } from '@strided/internal-strided';

function selectElements({ data, rows }: Argument, indices: Indices | undefined): Float64Array {
  const chosen = chosenOf('indices', indices, rows);
  checkIntact('select', 'x', { rows, columns: 1, data });
  const picked = uncleared('select', chosen.count, 1);
  for (let k = 0; k < picked.length; k++) picked[k] = data[chosenAt(chosen, k)];
  return picked;
}

/** An empty array is a matrix without rows, unless the selection is that of a vector. */
function isOfVector({ isVector, rows }: Argument, selection: unknown): boolean {
  if (!isVector || rows > 0) return isVector;
  const isObject = typeof selection === 'object' && selection !== null;
  return isObject && (isNumericArray(selection) || 'from' in selection || 'to' in selection);
}

/**
 * Copies some elements of a vector.
 *
 * @param x - a vector
 * @param indices - a list of indices, or `{ from, to }` without `to` itself
 *
 * @example
 * console.log(select([5, 6, 7], [2, 0]).join(' '), select([5, 6, 7], { from: 1 }).join(' ')); // => 7 5 6 7
 */
export function select(x: VectorSource | ShapedVector, indices: Indices): Float64Array;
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
export function select(A: Input, indices?: Indices | Selection): Matrix | Float64Array {
  const given = readEither('select', 'A', A);
  if (isOfVector(given, indices)) {
    checkSurplus('select', arguments, 2);
    return selectElements(given, indices as Indices);
  }
  const selection = optionsAfter<Selection>('select', arguments, 1, ['rows', 'columns']);
  const { rows: M, data } = given;
  const N = given.isVector ? 0 : given.columns;
  const rows = chosenOf('rows', selection.rows, M);
  const { count, first, list } = chosenOf('columns', selection.columns, N);
  checkIntact('select', 'A', given);
  const picked = uncleared('select', rows.count, count);
  for (let i = 0, k = 0; k < picked.length; i++) {
    const start = chosenAt(rows, i) * N + first;
    for (let j = 0; j < count; j++, k++) picked[k] = data[start + (list ? list[j] : j)];
  }
  return new Matrix(rows.count, count, picked);
}
