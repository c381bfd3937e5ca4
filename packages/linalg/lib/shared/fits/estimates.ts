// Solves a regression from its triangle. Each column is in units of its own noise: that of rounding its data, which an
// offset makes larger, and that of the factorization. So a singular value near 1 is noise, and marks dependent columns.
import dgeqrf from '@strided/dgeqrf';
import dtrsm from '@strided/dtrsm';
import type { Dense } from '@strided/internal-input';
import { identity } from '../../make/identity.ts';
import { newMatrix, writeBlock } from '../../values/matrix-class.ts';
import { shortestSolution } from './least-norm.ts';
import { blockOf } from '../arrays/parts.ts';
import { product } from '../arrays/products.ts';
import { singularValuesOf, svdOf } from '../decompositions/singular.ts';
import { transposed } from '../arrays/transposed.ts';

/** A singular value counts from this many times the noise. */
const CLEAR_OF_NOISE = 2;

export interface Estimates {
  /** The coefficients, of least norm in the caller's units. */
  x: Dense;
  rank: number;
  /** R's pseudoinverse. The covariance of the coefficients is the residual's variance times G*G^T. */
  G: Dense;
  /** Whether the data decide this combination of the coefficients. */
  isDetermined(combination: Float64Array): boolean;
}

export function rankAboveNoise(R: Dense): number {
  return singularValuesOf('regression', R).filter((value) => value > CLEAR_OF_NOISE).length;
}

function atFullRank(R: Dense, z: Dense): Estimates {
  const p = R.rows;
  const G = identity(p);
  const x = { ...z, data: z.data.slice() };
  for (const B of [G, x]) {
    dtrsm('row-major', 'left', 'upper', 'no-transpose', 'non-unit', p, B.columns, 1, R.data, p, B.data, B.columns);
  }
  return { x, rank: p, G, isDetermined: () => true };
}

/** `exponents` lead from the units of R's columns to the caller's. */
export function estimatesOf(R: Dense, z: Dense, exponents: Float64Array): Estimates {
  const p = R.rows;
  const rank = rankAboveNoise(R);
  if (rank === p) return atFullRank(R, z);

  const { U, S, V } = svdOf('regression', R, false);
  const divided = { ...V, data: V.data.map((value, k) => (k % p < rank ? value / S[k % p] : 0)) };
  const G = product('regression', divided, transposed(U));
  const y = product('regression', G, z);
  const nullSpace = transposed(blockOf(V, 0, rank, p, p - rank));
  // Noise turns the null space by about its size over the least singular value that counts.
  const doubt = rank > 0 ? Math.min(8 / S[rank - 1], 0.1) : 0;
  const isDetermined = (combination: Float64Array): boolean => {
    const size = combination.reduce((total, x) => total + Math.abs(x), 0);
    const parts = product('regression', nullSpace, { rows: p, columns: 1, data: combination }).data;
    return parts.every((part) => Math.abs(part) <= doubt * size);
  };
  const isEven = exponents.every((exponent) => exponent === exponents[0]);
  return {
    x: rank === 0 || isEven ? y : shortestSolution('regression', R, z, exponents, rank, y),
    rank,
    G,
    isDetermined,
  };
}

/** The triangle of a fit that also wants each coefficient, times its penalty, to be zero. */
export function withRidge(R: Dense, z: Dense, penalties: Float64Array): { R: Dense; z: Dense } {
  const p = R.rows;
  // A large penalty must come first, or rounding would swamp the small coefficient that it makes.
  const stack = newMatrix('regression', 2 * p, p + 1);
  penalties.forEach((penalty, j) => stack.set(j, j, penalty));
  writeBlock(R, stack, p, 0);
  writeBlock(z, stack, p, p);
  dgeqrf('row-major', 2 * p, p + 1, stack.data, p + 1, new Float64Array(p + 1));
  const triangle = blockOf(stack, 0, 0, p, p);
  for (let i = 0; i < p; i++) triangle.data.fill(0, i * p, i * p + i);
  return { R: triangle, z: blockOf(stack, 0, p, p, 1) };
}
