// How near a factored matrix is to a singular one, as cheaply as that can be told.
//
//   1. A solve with a fixed random vector clears nearly every matrix, and one with a second clears most others.
//   2. Otherwise rcond is estimated as LAPACK does, from a few more.
//   3. Rounding in the factors can lift a singular matrix's rcond above 2^-52. So the first solution is improved as a
//      null vector, and A itself says whether it is one.
import { elementsOf, inverseNorm, withWorkspace, type View } from '@strided/internal-algorithms';
import { axpy, rowOfLargest, unclearedWork } from '@strided/internal-matrix';
import { isSingular, type Scaled } from '@strided/internal-systems';
import type { Compressed } from '../base/compressed.ts';
import { writeProduct } from '../base/products.ts';
import { fillRandom } from '../base/random.ts';
import { solveTriangles } from '../factors/triangles.ts';
import type { SparseFactors } from './solver.ts';

/**
 * Step 1 clears a matrix from the first rcond after one solve, and from the second after two. It overlooks a singular
 * one only if its vectors are orthogonal to a left null vector by chance, to five digits in all.
 */
const CLEAR_RCONDS = [2 ** -38, 2 ** -44];

/** Pivots that grew by more than this blur a null vector in proportion. */
const HARMLESS_GROWTH = 32;

/** Each correction of a null vector gains about as many digits as the rest of the matrix's condition leaves. */
const CORRECTIONS = 2;

/** A sum of k terms may be off by k/4 roundings of them, both in A's own diagonal and in our product with it. */
const TERMS_PER_ROUNDING = 4;

function oneNorm({ data, offset, rows }: View): number {
  let sum = 0;
  for (let i = offset; i < offset + rows; i++) sum += Math.abs(data[i]);
  return sum;
}

/** Whether A*z is no more than the rounding of its own terms. */
function isNullVector({ rows, rowStarts, columnIndices, values }: Compressed, { data, offset }: View): boolean {
  let residual = 0;
  let rounding = 0;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    let terms = 0;
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      const term = values[p] * data[offset + columnIndices[p]];
      sum += term;
      terms += Math.abs(term);
    }
    residual += Math.abs(sum);
    rounding += terms * Math.max((rowStarts[i + 1] - rowStarts[i]) / TERMS_PER_ROUNDING, 1);
  }
  return residual < Number.EPSILON * rounding;
}

/**
 * Tells whether z is a null vector of A, or becomes one by z := z - F^-1*A*z. Factors that happen to be exact leave
 * nothing of z, so it is tried as it is first.
 */
function leadsToNullVector(A: Compressed, { triangles, work }: SparseFactors, z: View): boolean {
  const correction = unclearedWork(z.rows, 1);
  for (let step = 0; !isNullVector(A, z); step++) {
    if (step === CORRECTIONS) return false;
    writeProduct(A, z, correction);
    solveTriangles(triangles, correction, work);
    axpy(-1, correction, z);
  }
  return true;
}

/** The first element that has overflowed, or else the largest. */
function placeOfLargest(z: View): number {
  const overflowed = elementsOf(z).findIndex((element) => Math.abs(element) === Infinity);
  return overflowed >= 0 ? overflowed : rowOfLargest(z, 0);
}

/** Sets `rcond`, which is only a rough figure for a clearly regular matrix, and `undetermined`. */
export function estimateCondition({ matrix: A, norm }: Scaled<Compressed>, factors: SparseFactors): void {
  const { triangles, work } = factors;
  const blur = Math.max(triangles.growth / HARMLESS_GROWTH, 1);
  const z = unclearedWork(A.rows, 1);
  factors.rcond = 1;
  for (let seed = 0; seed < CLEAR_RCONDS.length; seed++) {
    // The elements are positive, so the constant null vector of a Laplacian is never overlooked.
    fillRandom(z, 1, seed);
    solveTriangles(triangles, z, work);
    factors.rcond = A.rows === 0 ? 1 : Math.min(factors.rcond, 1 / oneNorm(z) / norm);
    if (factors.rcond >= blur * CLEAR_RCONDS[seed]) return;
  }

  const solve = (isTransposed: boolean, x: View): void => solveTriangles(triangles, x, work, isTransposed);
  // An estimate that has overflowed may be NaN.
  factors.rcond = 1 / withWorkspace('solve', A.rows, () => inverseNorm(solve, false, A.rows, 1)) / norm || 0;
  factors.undetermined = placeOfLargest(z);
  const isDoubtful = factors.rcond < blur * CLEAR_RCONDS[0] && !isSingular(factors.rcond);
  if (isDoubtful && leadsToNullVector(A, factors, z)) factors.rcond = 0;
}
