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

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** An array of rows. */
export const table = (rows, columns, element) => range(rows).map((i) => range(columns).map((j) => element(i, j)));

/** Whether each number is within a share of its own expected value. */
export function agree(actual, expected, share = 1e-14) {
  const isClose = (x, k) => x === expected[k] || Math.abs(x - expected[k]) <= share * Math.abs(expected[k]);
  return actual.length === expected.length && [...actual].every(isClose);
}
