// Cholesky's factor, and how near its matrix is to a singular one.
import dgecon from '@strided/dgecon';
import dpotrf from '@strided/dpotrf';
import type { Dense } from '@strided/internal-input';
import { exponentFor } from '@strided/internal-algorithms';
import { LinearAlgebraError } from '../../values/errors.ts';
import { diagonalIn } from '../arrays/parts.ts';
import { scaledLu } from './scaled-lu.ts';
import { rescaled } from '../arrays/scaling.ts';

export interface ScaledCholesky {
  n: number;
  /** L lies on and below the diagonal. Above it, the matrix itself remains. */
  factor: Float64Array;
  diagonal: Float64Array;
  /** The exponents by which the rows and likewise the columns were scaled, if they were. */
  exponents: Float64Array | undefined;
  /** The least share of its diagonal element that a pivot's square has. */
  leastPivot: number;
}

/** A smaller diagonal element is scaled to about 1, since the products in its row could underflow. */
const TINY = 2 ** -300;

/** The estimate from L can be too high. Below this, the test of `solve` decides. */
const DOUBTFUL = 1000 * Number.EPSILON;

/** Takes a symmetric matrix, which it may overwrite. */
export function scaledCholesky(caller: string, A: Dense, name = 'A'): ScaledCholesky {
  const n = A.rows;
  const given = diagonalIn(A);
  const exponents = given.some((x) => x < TINY) ? given.map((x) => (x < TINY ? exponentFor(x) >> 1 : 0)) : undefined;
  const scaled = exponents ? rescaled(A, exponents, exponents) : A;
  const diagonal = exponents ? diagonalIn(scaled) : given;
  const factor = scaled.data;
  const status = dpotrf('row-major', 'lower', n, factor, n);
  if (status > 0) {
    const cause = `its leading ${status} by ${status} block is not`;
    throw new LinearAlgebraError('not-positive-definite', `${caller}: ${name} must be positive definite, but ${cause}`);
  }
  const leastPivot = diagonal.reduce((least, x, i) => Math.min(least, factor[i * n + i] ** 2 / x), 1);
  return { n, factor, diagonal, exponents, leastPivot };
}

function matrixOf({ n, factor, diagonal }: ScaledCholesky): Dense {
  const data = factor.slice();
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) data[i * n + j] = factor[j * n + i];
    data[i * n + i] = diagonal[i];
  }
  return { rows: n, columns: n, data };
}

/** The reciprocal condition of A with its diagonal scaled to ones. dgecon takes L*L^T written as LU factors. */
function estimateOf({ n, factor, diagonal }: ScaledCholesky): number {
  const roots = diagonal.map(Math.sqrt);
  const sums = new Float64Array(n).fill(1);
  const factors = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const element = factor[i * n + j] / roots[i];
      const pivot = factor[j * n + j] / roots[j];
      factors[i * n + j] = element / pivot;
      factors[j * n + i] = element * pivot;
      const size = j < i ? Math.abs(factor[j * n + i]) / roots[i] / roots[j] : 0;
      sums[i] += size;
      sums[j] += size;
    }
  }
  return dgecon('row-major', 'one', n, factors, n, sums.reduce((a, b) => Math.max(a, b), 0));
}

export function reciprocalConditionOf(caller: string, cholesky: ScaledCholesky): number {
  const estimate = Math.min(estimateOf(cholesky), cholesky.leastPivot);
  return estimate >= DOUBTFUL ? estimate : scaledLu(caller, matrixOf(cholesky)).reciprocalCondition;
}
