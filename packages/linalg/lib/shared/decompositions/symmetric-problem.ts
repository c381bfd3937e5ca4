// Reads `A*x = value*B*x`, and reduces it to an ordinary symmetric problem with B's Cholesky factor.
import dlange from '@strided/dlange';
import dtrsm from '@strided/dtrsm';
import { flag, refuseShapes, type Dense, type MatrixInput } from '@strided/internal-input';
import { LinearAlgebraError, checkRepresentable } from '../../values/errors.ts';
import { readSquare } from '../../values/read.ts';
import { reciprocalConditionOf, scaledCholesky } from '../systems/positive-definite.ts';
import { rescaled } from '../arrays/scaling.ts';
import { symmetricPart, type Symmetrize } from './symmetry.ts';

export interface SymmetricOptions extends Symmetrize {
  /** A positive definite matrix. The problem is then `A*x = value*B*x`, and each vector has `x^T*B*x = 1`. */
  B?: MatrixInput;
}

export const SYMMETRIC_OPTIONS = ['symmetrize', 'B'] as const;

export interface SymmetricProblem {
  /** A copy with the same eigenvalues. */
  C: Dense;
  /** Turns C's vectors, which lie one after another, into those of the problem. */
  restore?(vectors: Float64Array): void;
}

export function symmetricProblem(caller: string, source: unknown,
  { symmetrize, B }: SymmetricOptions): SymmetricProblem {
  const force = flag(caller, 'symmetrize', symmetrize);
  const square = readSquare(caller, source);
  const { rows: n, data } = square;
  // The eigenvalues are no more accurate than the rounding of the largest element.
  const slack = 64 * n * Number.EPSILON * dlange.ndarray('max', n, n, data, n, 1, 0);
  const A = symmetricPart(caller, square, force, slack);
  if (B === undefined) return { C: A };

  const metric = readSquare(caller, B, 'B');
  if (metric.rows !== n) refuseShapes(caller, 'A', square, 'B', metric);
  const cholesky = scaledCholesky(caller, symmetricPart(caller, metric, force, 0, 'B'), 'B');
  if (reciprocalConditionOf(caller, cholesky) < Number.EPSILON) {
    throw new LinearAlgebraError('not-positive-definite',
      `${caller}: B must be positive definite, but is singular to rounding`);
  }
  const { factor: L, exponents } = cholesky;
  // C := L^-1*A*L^-T
  const C = rescaled(A, exponents, exponents);
  dtrsm('row-major', 'left', 'lower', 'no-transpose', 'non-unit', n, n, 1, L, n, C.data, n);
  dtrsm('row-major', 'right', 'lower', 'transpose', 'non-unit', n, n, 1, L, n, C.data, n);
  checkRepresentable(caller, C.data);
  const restore = (vectors: Float64Array): void => {
    // x^T := y^T*L^-1
    dtrsm('row-major', 'right', 'lower', 'no-transpose', 'non-unit', n, n, 1, L, n, vectors, n);
    vectors.set(rescaled({ rows: n, columns: n, data: vectors }, undefined, exponents).data);
    checkRepresentable(caller, vectors);
  };
  return { C, restore };
}
