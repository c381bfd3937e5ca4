// Finds a scaling in which no element reaches 2, and each row has one of at least 1 in a column of its own. It is the
// dual of an assignment problem, so it does not depend on the units that were given.
// Olschowka and Neumaier, "A new pivoting strategy for Gaussian elimination", 1996.
import { binaryOrder, get, set, timesPower, type View } from '@strided/internal-algorithms';
import { rowMajor, type Scaling } from '@strided/internal-matrix';
import { matching } from './kernels/matching.ts';

/** Up to this order, factoring again costs less than the test for a matching. */
const MOST_UNTESTED_ORDER = 64;

/** The scaling, or undefined if the zeros alone make the matrix singular. */
export function denseMatchingScaling(A: View): Scaling | undefined {
  const n = A.rows;
  const costs = rowMajor(n, n, new Float32Array(n * n));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) set(costs, i, j, get(A, i, j) === 0 ? Infinity : -binaryOrder(get(A, i, j)));
  }
  const duals = new Float32Array(2 * n);
  if (matching(costs, rowMajor(2, n, duals)) !== 0) return undefined;
  return { rows: Float64Array.from(duals.subarray(0, n)), columns: Float64Array.from(duals.subarray(n)) };
}

/** The search is greedy, with one exchange for a row that finds no column, so it may miss a matching. */
export function hasDenseMatching(A: View, { rows, columns }: Scaling, size: number): boolean {
  const n = A.rows;
  if (n <= MOST_UNTESTED_ORDER) return false;
  const isLarge = (i: number, j: number): boolean =>
    Math.abs(timesPower(get(A, i, j), (rows?.[i] ?? 0) + (columns?.[j] ?? 0))) >= size;
  // Row i has column `owned[i]`, and the columns after it are free.
  const owned = new Int32Array(n).map((_, j) => j);
  for (let i = 0; i < n; i++) {
    const own = owned[i];
    let k = i;
    while (k < n && !isLarge(i, owned[k])) k++;
    if (k === n) k = owned.findIndex((column, row) => row < i && isLarge(i, column) && isLarge(row, own));
    if (k < 0) return false;
    owned[i] = owned[k];
    owned[k] = own;
  }
  return true;
}
