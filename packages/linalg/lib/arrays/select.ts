import {
  checkIntact,
  chosenAt,
  chosenOf,
  optionsAfter,
  uncleared,
  type MatrixInput,
  type Selection,
} from '@strided/internal-input';
import { Matrix, readMatrix } from '@strided/internal-matrix';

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
    const start = chosenAt(rows, i) * N + first;
    for (let j = 0; j < count; j++, k++) picked[k] = data[start + (list ? list[j] : j)];
  }
  return new Matrix(rows.count, count, picked);
}
