// The LU factorization of a dense matrix, as a method for the driver in @strided/internal-systems.
import {
  binaryOrder,
  block,
  elementsOf,
  get,
  powerOfTwo,
  reversed,
  set,
  timesPower,
  transposed,
  upsideDown,
  type View,
} from '@strided/internal-algorithms';
import {
  absolute,
  copyOf,
  gecon,
  gemm,
  getrf,
  getrs,
  hasNormalFactors,
  largestElement,
  normOf,
  rowOf,
  scaledCopy,
  unclearedWork,
  workMatrix,
  type Scaling,
} from '@strided/internal-matrix';
import {
  checkRegular,
  factorSystem,
  growthLimit,
  rcondOf,
  type Factors,
  type Method,
  type Scaled,
  type System,
} from '@strided/internal-systems';
import { qrOf } from '../base/qr.ts';
import { isUpperTriangular } from '../base/triangle.ts';
import { denseMatchingScaling, hasDenseMatching } from './dense-matching.ts';
import { rescale } from './kernels/rescale.ts';
import { MOST_TINY_ORDER } from './tiny-solve.ts';

export interface DenseFactors extends Factors {
  LU: View;
  swaps: Int32Array;
  /** Whether LU has its rows and columns in reverse, as it does for a lower triangle. */
  isReversed: boolean;
  /** Where elimination grew, the matrix is Q*R instead. LU is then R, and `sign` is the determinant of Q. */
  orthogonal: { Q: View; sign: number } | undefined;
}

export type DenseSystem = System<View, DenseFactors>;

export const SINGULAR_ADVICE = ' leastSquares gives the best fit.';

function scaleDense(A: View, scaling: Scaling, spare = unclearedWork(A.rows, A.rows)): Scaled<View> {
  const n = A.rows;
  // The kernel multiplies a row's power of two by a column's. A scaling too wide for that is applied before it.
  const isApplied = !hasNormalFactors(scaling);
  const { rows, columns }: Scaling = isApplied ? {} : scaling;
  const lines = workMatrix(5, n);
  for (let k = 0; k < n; k++) {
    set(lines, 0, k, rows ? powerOfTwo(rows[k]) : 1);
    set(lines, 2, k, columns ? powerOfTwo(columns[k]) : 1);
  }
  rescale(isApplied ? scaledCopy(A, scaling) : A, block(lines, 0, 0, 2), block(lines, 2, 0), spare);
  const [rowSizes, columnSizes, columnSums] = [1, 3, 4].map((row) => elementsOf(transposed(rowOf(lines, row))));
  const largest = largestElement(rowSizes);
  return { matrix: spare, scaling, rowSizes, columnSizes, largest, norm: largestElement(columnSums) };
}

function hasGrown(LU: View, limit: number): boolean {
  if (normOf('max', LU) <= limit) return false;
  // The elements of L are no measure of growth, since they have no units.
  for (let i = 0; i < LU.rows; i++) {
    if (!(normOf('max', block(LU, i, i, 1)) <= limit)) return true;
  }
  return false;
}

/** An upper triangle is its own LU factorization, without swaps. */
function ofTriangle(U: View, norm: number, isReversed: boolean, orthogonal?: DenseFactors['orthogonal']): DenseFactors {
  const swaps = new Int32Array(U.rows).map((_, i) => i);
  return { rcond: gecon(U, norm), hasGrown: false, LU: U, swaps, isReversed, orthogonal };
}

function factorDense(scaled: Scaled<View>, A: View): DenseFactors {
  const { matrix: LU, scaling, norm } = scaled;
  if (isUpperTriangular(LU)) return ofTriangle(LU, norm, false);
  if (isUpperTriangular(reversed(LU))) return ofTriangle(reversed(LU), norm, true);
  const swaps = getrf(LU);
  if (A.rows <= MOST_TINY_ORDER || !hasGrown(LU, growthLimit(A.rows, scaled.largest))) {
    return { rcond: gecon(LU, norm), hasGrown: false, LU, swaps, isReversed: false, orthogonal: undefined };
  }
  // Reflections make nothing grow.
  const { Q, R, sign } = qrOf('workspace', scaledCopy(A, scaling), false);
  return ofTriangle(R, norm, false, { Q, sign });
}

function substituteDense({ LU, swaps, isReversed, orthogonal }: DenseFactors, B: View): void {
  if (orthogonal) gemm(1, transposed(orthogonal.Q), copyOf(B), 0, B);
  getrs(LU, swaps, isReversed ? upsideDown(B) : B);
}

export const DENSE_LU: Method<View, DenseFactors> = {
  scale: scaleDense,
  factor: factorDense,
  hasMatching: hasDenseMatching,
  matchingScaling: denseMatchingScaling,
  substitute: substituteDense,
  addProduct: (alpha, A, X, Y) => gemm(alpha, A, X, 1, Y),
  absolute,
};

/** Factors a square, finite matrix, and refuses a singular one. */
export function regularSystem(caller: string, A: View): DenseSystem {
  const system = factorSystem(DENSE_LU, A);
  checkRegular(caller, rcondOf(system), SINGULAR_ADVICE);
  return system;
}

/** The determinant as `fraction * 2^exponent`, which cannot overflow. */
export function determinantOf(system: DenseSystem): { fraction: number; exponent: number } {
  const { factors: { LU, swaps, orthogonal }, scaling: { rows, columns } } = system;
  let fraction = system.isPatternSingular ? 0 : orthogonal?.sign ?? 1;
  let exponent = 0;
  for (let i = 0; i < LU.rows; i++) {
    fraction *= swaps[i] === i ? get(LU, i, i) : -get(LU, i, i);
    if (fraction === 0) return { fraction: 0, exponent: 0 };
    const order = binaryOrder(fraction);
    fraction = timesPower(fraction, -order);
    exponent += order - (rows?.[i] ?? 0) - (columns?.[i] ?? 0);
  }
  return { fraction, exponent };
}
