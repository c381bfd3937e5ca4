import { checkSurplus, refuseShapes } from '@strided/internal-input';
import { haveOneShape } from '@strided/internal-matrix';
import { combination } from '../base/combine.ts';
import { readTwo, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

/** A + sign*B */
export function signedSum(caller: string, a: unknown, sign: number, b: unknown): SparseMatrix {
  if (typeof a === 'number' || typeof b === 'number') {
    const advice = 'A number would fill every element. scale(identity(n), number) changes only the diagonal.';
    throw new TypeError(`${caller}: A and B must be matrices. ${advice}`);
  }
  const [A, B] = readTwo(caller, a, b);
  if (!haveOneShape(A, B)) refuseShapes(caller, 'A', A, 'B', B);
  return toSparseMatrix(combination(caller, A, sign, B));
}

/**
 * Adds two matrices. The result stores every entry that either stores.
 *
 * @param A - a matrix
 * @param B - a matrix of the same shape
 *
 * @example
 * console.log(add([[1, 0]], [[2, 3]]).values.join(' ')); // => 3 3
 */
export function add(A: SparseInput, B: SparseInput): SparseMatrix {
  checkSurplus('add', arguments, 2);
  return signedSum('add', A, 1, B);
}
