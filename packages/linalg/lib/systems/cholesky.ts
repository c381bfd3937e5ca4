import { at, get, type View } from '@strided/internal-algorithms';
import { checkSurplus, flag, optionsAfter, type Input, type MatrixInput } from '@strided/internal-input';
import {
  negated,
  potrs,
  readRightHandSide,
  readSquare,
  representable,
  sameKind,
  scaledCopy,
  symmetricPart,
  toMatrix,
  type Matrix,
  type SameKind,
  type Symmetrize,
} from '@strided/internal-matrix';
import { checkRegular, isSingular, scaleRightHandSides, unscaleSolutions } from '@strided/internal-systems';
import { SINGULAR_ADVICE } from './dense-lu.ts';
import { choleskyFactors, choleskyRcond, type CholeskyFactors } from './positive-definite.ts';

export interface Cholesky {
  /** The lower triangular factor. */
  L: Matrix;
  /** Solves `A*x = b`. It throws if `A` is singular to rounding. */
  solve<T extends Input>(b: T): SameKind<T>;
  /** It is -Infinity if `A` is singular, and a pivot is only a rounding error. */
  logDeterminant: number;
}

/** A pivot whose square is a smaller ratio of its diagonal element may be a rounding error. */
const ROUNDING = 2 ** -46;

/** L, in the caller's units. */
function lowerFactor({ L, exponents }: CholeskyFactors): View {
  const copy = scaledCopy(L, { rows: exponents && negated(exponents) });
  for (let i = 0; i < copy.rows; i++) copy.data.fill(0, at(copy, i, i + 1), at(copy, i, copy.columns));
  return copy;
}

/**
 * Factors a symmetric positive definite matrix as `L*L^T`. It throws if `A` is not such a matrix.
 *
 * @param A - a square matrix
 * @param options - with `symmetrize`, the symmetric part of A is used, however far A is from it
 *
 * @example
 * console.log(cholesky([[4, 1], [3, 10]], { symmetrize: true }).L.data.join(' ')); // => 2 0 1 3
 */
export function cholesky(A: MatrixInput, options?: Symmetrize): Cholesky;
/**
 * Factors a symmetric positive definite matrix as `L*L^T`. It throws if `A` is not such a matrix.
 *
 * @param A - a matrix that is symmetric to single precision
 *
 * @example
 * console.log(cholesky([[4, 2], [2, 10]]).L.data.join(' ')); // => 2 0 1 3
 */
export function cholesky(A: MatrixInput): Cholesky;
export function cholesky(A: MatrixInput): Cholesky {
  const { symmetrize } = optionsAfter<Symmetrize>('cholesky', arguments, 1, ['symmetrize']);
  const slack = flag('cholesky', 'symmetrize', symmetrize) ? Infinity : 0;
  const factors = choleskyFactors('cholesky', 'A',
    symmetricPart('cholesky', 'A', readSquare('cholesky', 'A', A), slack));
  const { exponents, leastPivot } = factors;
  const L = lowerFactor(factors);
  let logDeterminant = 0;
  for (let i = 0; i < L.rows; i++) logDeterminant += 2 * Math.log(get(L, i, i));

  // The condition is estimated only when it is needed.
  let known: number | undefined;
  const rcond = (): number => (known ??= choleskyRcond(factors));
  if (leastPivot < ROUNDING && isSingular(rcond())) logDeterminant = -Infinity;
  return {
    L: toMatrix(L),
    solve<T extends Input>(b: T): SameKind<T> {
      checkSurplus('cholesky.solve', arguments, 1);
      const B = readRightHandSide('cholesky.solve', L.rows, b);
      checkRegular('cholesky.solve', rcond(), SINGULAR_ADVICE);
      // The units of the rows and columns change no pivot, so no equation needs a check.
      const scaled = scaleRightHandSides(B, exponents);
      potrs(factors.L, scaled.columns);
      return sameKind<T>(B, representable('cholesky.solve', unscaleSolutions(scaled, scaled.columns, exponents)));
    },
    logDeterminant,
  };
}
