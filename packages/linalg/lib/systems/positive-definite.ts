// Cholesky's factor, and how near its matrix is to a singular one.
import { exponentFor, get, set, type View } from '@strided/internal-algorithms';
import {
  LEAST_CHOLESKY_DIAGONAL,
  LinearAlgebraError,
  applyScaling,
  arrayOf,
  diagonalView,
  gecon,
  largestElement,
  mapped,
  potrf,
  unclearedWork,
} from '@strided/internal-matrix';
import { factorSystem, rcondOf } from '@strided/internal-systems';
import { DENSE_LU } from './dense-lu.ts';

export interface CholeskyFactors {
  /** L lies on and below the diagonal. Above it, the scaled matrix remains, and `diagonal` has the rest of that. */
  L: View;
  diagonal: Float64Array;
  /** The exponents by which the rows and likewise the columns were scaled, if they were. */
  exponents: Float64Array | undefined;
  /** The least ratio of a pivot's square to its diagonal element. */
  leastPivot: number;
}

/** The estimate of rcond from L can be too high. Below this, that of `solve` decides. */
const DOUBTFUL_RCOND = 1000 * Number.EPSILON;

/** Takes a symmetric matrix, which it overwrites. */
export function choleskyFactors(caller: string, name: string, A: View): CholeskyFactors {
  const given = arrayOf(diagonalView(A));
  const isTiny = (x: number): boolean => x < LEAST_CHOLESKY_DIAGONAL;
  const exponents = given.some(isTiny) ? given.map((x) => (isTiny(x) ? exponentFor(x) >> 1 : 0)) : undefined;
  const L = applyScaling(A, { rows: exponents, columns: exponents });
  const diagonal = exponents ? arrayOf(diagonalView(L)) : given;
  const status = potrf(L);
  if (status > 0) {
    const cause = `its leading ${status} by ${status} block is not`;
    throw new LinearAlgebraError('not-positive-definite', `${caller}: ${name} must be positive definite, but ${cause}`);
  }
  const leastPivot = diagonal.reduce((least, x, i) => Math.min(least, get(L, i, i) ** 2 / x), 1);
  return { L, diagonal, exponents, leastPivot };
}

/** The rcond of A with its diagonal scaled to ones. `gecon` takes L*L^T written as LU factors. */
function estimateOf({ L, diagonal }: CholeskyFactors): number {
  const n = L.rows;
  const roots = diagonal.map(Math.sqrt);
  const columnSums = new Float64Array(n).fill(1);
  const LU = unclearedWork(n, n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const element = get(L, i, j) / roots[i];
      const pivot = get(L, j, j) / roots[j];
      set(LU, i, j, element / pivot);
      set(LU, j, i, element * pivot);
      const size = j < i ? Math.abs(get(L, j, i)) / roots[i] / roots[j] : 0;
      columnSums[i] += size;
      columnSums[j] += size;
    }
  }
  return gecon(LU, largestElement(columnSums));
}

export function choleskyRcond(factors: CholeskyFactors): number {
  const { L, diagonal, leastPivot } = factors;
  const estimate = Math.min(estimateOf(factors), leastPivot);
  if (estimate >= DOUBTFUL_RCOND) return estimate;
  const A = mapped(L, (_, i, j) => (i === j ? diagonal[i] : get(L, Math.min(i, j), Math.max(i, j))));
  return rcondOf(factorSystem(DENSE_LU, A));
}
