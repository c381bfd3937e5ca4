// Finds units in which no element reaches 2, and each row has one of at least 1 in a column of its own. They come from
// the dual of an assignment problem, so they do not depend on the units that were given.
// Olschowka and Neumaier, "A new pivoting strategy for Gaussian elimination", 1996.
import type { Dense } from '@strided/internal-input';
import { binaryOrder } from '@strided/internal-algorithms';
import { runKernel } from '@strided/internal-strided';
import { matching } from '../../kernels/matching.ts';

/** It gives nothing if the zeros alone make the matrix singular. */
export function matchingExponents(
  { rows: n, data }: Dense,
): [ofRows: Float64Array, ofColumns: Float64Array] | undefined {
  const costs = new Float32Array(n * n);
  for (let k = 0; k < costs.length; k++) costs[k] = data[k] === 0 ? Infinity : -binaryOrder(data[k]);
  const duals = new Float32Array(2 * n);
  if (runKernel(matching, n * n, n, costs, n, 1, 0, duals, n, 1, 0) !== 0) return undefined;
  return [Float64Array.from(duals.subarray(0, n)), Float64Array.from(duals.subarray(n))];
}

/**
 * Whether each row has a large element in a column of its own, so that other units would gain little. The search is
 * greedy, with one exchange for a row that finds no column, so it may miss such a choice.
 */
export function hasMatching(n: number, isLarge: (i: number, j: number) => boolean): boolean {
  // Row i has `columns[i]`, and the columns after it are free.
  const columns = new Int32Array(n).map((_, j) => j);
  for (let i = 0; i < n; i++) {
    const own = columns[i];
    let k = i;
    while (k < n && !isLarge(i, columns[k])) k++;
    if (k === n) k = columns.findIndex((column, row) => row < i && isLarge(i, column) && isLarge(row, own));
    if (k < 0) return false;
    columns[i] = columns[k];
    columns[k] = own;
  }
  return true;
}
