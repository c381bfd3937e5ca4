import { LinearAlgebraError } from '@strided/linalg';

/** The class or code of what a call throws, and its message. */
export function thrown(call) {
  try {
    call();
  } catch (error) {
    return `${error instanceof LinearAlgebraError ? error.code : error.name}: ${error.message}`;
  }
  return 'nothing';
}

/** The diagonals of a matrix, as `solveBanded` takes them. */
export function diagonalsOf(A, lower, upper) {
  const lengthOf = (d) => Math.max(A.rows - Math.abs(d - lower), 0);
  const element = (d, k) => A.data[(k + Math.max(lower - d, 0)) * A.columns + k + Math.max(d - lower, 0)];
  return range(lower + upper + 1).map((d) => range(lengthOf(d)).map((k) => element(d, k)));
}

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** An array of rows. */
export const table = (rows, columns, element) => range(rows).map((i) => range(columns).map((j) => element(i, j)));

/** Whether each number is within a ratio of its own expected value. Only Infinity agrees with Infinity. */
export function agree(actual, expected, ratio = 1e-14) {
  const isClose = (x, k) => x === expected[k] || Math.abs(x / expected[k] - 1) <= ratio;
  return actual.length === expected.length && [...actual].every(isClose);
}
