import { at } from '@strided/internal-algorithms';
import {
  checkIntact,
  copyOfTable,
  optionsAfter,
  refuseShapes,
  vectorTable,
  type Input,
  type MatrixInput,
} from '@strided/internal-input';
import { apartFrom, copy, readMatrix, resultOf, targetOf, type Into, type Matrix } from '@strided/internal-matrix';

/**
 * Adds to the diagonal of a matrix. With `into: A`, it touches nothing else.
 *
 * @param A - a matrix of any shape
 * @param x - a number, or a vector as long as the diagonal
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(addToDiagonal([[1, 2], [3, 4]], 10).data.join(' ')); // => 11 2 3 14
 */
export function addToDiagonal(A: MatrixInput, x: Input | number, options?: Into): Matrix;
export function addToDiagonal(A: MatrixInput, x: Input | number): Matrix {
  const { into } = optionsAfter<Into>('addToDiagonal', arguments, 2, ['into']);
  const given = readMatrix('addToDiagonal', 'A', A);
  const n = Math.min(given.rows, given.columns);
  // The copy of x is safe from an `into` that overlaps it.
  const terms = typeof x === 'number' ? undefined : copyOfTable(vectorTable('addToDiagonal', 'x', x));
  if (terms && terms.rows !== n) refuseShapes('addToDiagonal', 'A', given, 'x', terms);
  const target = targetOf('addToDiagonal', into, given);
  checkIntact('addToDiagonal', 'A', given);
  if (target.data !== given.data) copy(apartFrom(target, given), target);
  for (let i = 0; i < n; i++) target.data[at(target, i, i)] += terms ? terms.data[i] : Number(x);
  return resultOf(into, given, target);
}
