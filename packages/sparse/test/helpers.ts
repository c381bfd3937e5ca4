// Seeded tests, the matrices that they draw, and judges in plain loops.
import tape from 'tape';
import { LinearAlgebraError, sparse } from '@strided/sparse';
import { poisonUnclearedMemory } from '../../../tools/testing/harness/poison.ts';
import { below, random, seededSuite } from '../../../tools/testing/suites/seeded.ts';

poisonUnclearedMemory();

export { below, random };
export const { test, testOfTypeScript, property } = seededSuite(tape, 'sparse');

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const signed = () => 2 * random() - 1;
export const made = ({ rows, columns, ...entries }) => sparse(rows, columns, entries);

export function shuffled(n) {
  const order = range(n);
  for (let k = n - 1; k > 0; k--) {
    const other = below(k + 1);
    [order[k], order[other]] = [order[other], order[k]];
  }
  return order;
}

/** Triplets of small integers, with duplicates, stored zeros, empty rows, and perhaps a full row and column. */
export function drawnEntries(rows, columns) {
  if (rows * columns === 0) return [];
  const entries = range(below(3 * (rows + columns))).map(() => [below(rows), below(columns), below(7) - 3]);
  if (below(3) === 0) entries.push(...range(columns).map((j) => [rows >> 1, columns - 1 - j, 1]));
  if (below(3) === 0) entries.push(...range(rows).map((i) => [i, 0, 2]));
  return entries;
}

export const drawn = (rows, columns) => sparse(rows, columns, drawnEntries(rows, columns));

/** A matrix with each entry changed, or moved. */
export const remade = (A, change) =>
  sparse(A.rows, A.columns, [...A.entries()].map(([i, j, value]) => change(i, j, value)));

/** A*x, from the entries. */
export function times(A, x) {
  const y = new Float64Array(A.rows);
  for (const [i, j, value] of A.entries()) y[i] += value * x[j];
  return y;
}

export const dot = (x, y) => x.reduce((sum, element, i) => sum + element * y[i], 0);
export const largest = (x) => x.reduce((most, element) => Math.max(most, Math.abs(element)), 0);

/** The largest residual of an equation, as a ratio of its own terms. */
export function backwardError(A, x, b) {
  const [residuals, terms] = [Array.from(b), Array.from(b, Math.abs)];
  for (const [i, j, value] of A.entries()) {
    residuals[i] -= value * x[j];
    terms[i] += Math.abs(value * x[j]);
  }
  return largest(residuals.map((residual, i) => (residual === 0 ? 0 : residual / terms[i])));
}

/** Whether two lists agree to within a distance. NaN agrees with nothing. */
export function isWithin(actual, expected, distance) {
  return actual.length === expected.length && [...actual].every((x, k) => Math.abs(x - expected[k]) <= distance);
}

export const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Whether a matrix has the form that the README promises. */
export function isWellFormed({ rows, columns, rowStarts, columnIndices, values }) {
  const isRowSound = (i) =>
    rowStarts[i] <= rowStarts[i + 1] && columnIndices.subarray(rowStarts[i], rowStarts[i + 1])
      .every((j, k, row) => j > (row[k - 1] ?? -1) && j < columns);
  return rowStarts.length === rows + 1 && rowStarts[0] === 0 && rowStarts[rows] === values.length
    && columnIndices.length === values.length && range(rows).every(isRowSound);
}

export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return undefined;
}

/** The class or code of what a call throws, and its message. */
export function thrown(call) {
  const error = errorOf(call);
  return error ? `${error instanceof LinearAlgebraError ? error.code : error.name}: ${error.message}` : 'nothing';
}
