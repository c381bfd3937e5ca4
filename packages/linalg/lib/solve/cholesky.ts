import dpotrs from '@strided/dpotrs';
import { checkSurplus, flag, optionsAfter, type Input, type MatrixInput } from '@strided/internal-input';
import { joinSides, splitSides } from '../shared/systems/split-sides.ts';
import { reciprocalConditionOf, scaledCholesky, type ScaledCholesky } from '../shared/systems/positive-definite.ts';
import { rescaled } from '../shared/arrays/scaling.ts';
import { checkRegular } from '../shared/systems/solving.ts';
import { symmetricPart, type Symmetrize } from '../shared/decompositions/symmetry.ts';
import { checkRepresentable } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { readSides, readSquare, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

export interface Cholesky {
  /** The lower triangular factor. */
  L: Matrix;
  /** Solves `A*x = b`. It throws if `A` is singular to rounding. */
  solve<T extends Input>(b: T): SameKind<T>;
  /** It is -Infinity if `A` is singular, and a pivot is only a rounding error. */
  logDeterminant: number;
}

/** A pivot whose square is a smaller share of its diagonal element may be a rounding error. */
const ROUNDING = 2 ** -46;

/** L, in the caller's units. */
function lowerFactor({ n, factor, exponents }: ScaledCholesky): Matrix {
  const { data } = rescaled({ rows: n, columns: n, data: factor }, exponents?.map((exponent) => -exponent));
  for (let i = 0; i < n; i++) data.fill(0, i * n + i + 1, (i + 1) * n);
  return new Matrix(n, n, data);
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
  const force = flag('cholesky', 'symmetrize', symmetrize);
  const scaled = scaledCholesky('cholesky', symmetricPart('cholesky', readSquare('cholesky', A), force));
  const { n, factor, exponents } = scaled;
  const L = lowerFactor(scaled);
  let logDeterminant = 0;
  for (let i = 0; i < n; i++) logDeterminant += 2 * Math.log(L.data[i * n + i]);

  // The condition is estimated only when it is needed.
  let known: number | undefined;
  const reciprocalCondition = (): number => (known ??= reciprocalConditionOf('cholesky', scaled));
  if (scaled.leastPivot < ROUNDING && reciprocalCondition() < Number.EPSILON) logDeterminant = -Infinity;
  return {
    L,
    solve<T extends Input>(b: T): SameKind<T> {
      checkSurplus('cholesky.solve', arguments, 1);
      const sides = readSides('cholesky.solve', { rows: n, columns: n }, b);
      checkRegular('cholesky.solve', reciprocalCondition());
      const split = splitSides(sides, exponents);
      dpotrs('row-major', 'lower', n, split.columns, factor, n, split.data, split.columns);
      const x = joinSides(split, split, exponents);
      checkRepresentable('cholesky.solve', x);
      return sameKind<T>(sides, n, x);
    },
    logDeterminant,
  };
}
