import {
  argumentOf,
  checkNotNegative,
  copyOfTable,
  optionsAfter,
  refuseShapes,
  vectorTable,
  type Argument,
  type VectorInput,
} from '@strided/internal-input';
import {
  LinearAlgebraError,
  allFinite,
  asColumn,
  copy,
  exponentForSquares,
  inner,
  largestElement,
  refuseUnconverged,
  releasedArray,
  representable,
  timesPowerOfTwo,
} from '@strided/internal-matrix';
import { checkSize, refuse } from '@strided/internal-strided';
import { readSquareSparse, type SparseInput } from '../base/sources.ts';
import { iterate, type Ending, type Iteration } from './iterate.ts';
import { CG, checkSymmetricMap, inverseDiagonal, mapOfFunction, mapOfMatrix, type VectorFunction } from './maps.ts';

export interface GradientOptions {
  /** The residual to reach, as a ratio of b's length. It is 1e-10 by default. */
  tolerance?: number;
  /** A first guess of x. */
  start?: VectorInput;
  /** Gives roughly `A^-1*r`. For a matrix, the default divides by its diagonal. */
  preconditioner?: VectorFunction;
  /** It is ten times the order by default, and at least 1,000. */
  maxIterations?: number;
}

export interface Gradients {
  x: Float64Array;
  iterations: number;
}

const DEFAULT_TOLERANCE = 1e-10;

/** In exact arithmetic the order would be enough. */
const ITERATIONS_PER_UNKNOWN = 10;
const LEAST_ITERATIONS = 1000;

const UNREACHED: Partial<Record<Ending, string>> = {
  stalled: 'rounding allows no less. Raise the tolerance.',
  exhausted: 'maxIterations is reached. Raise it, or give a preconditioner.',
  flat: 'A is singular, and b lies outside its range.',
};

function refuseEnding(ending: Ending, { reached, iterations, b }: Iteration): never {
  const cause = UNREACHED[ending];
  if (cause) {
    const ratio = (reached / Math.sqrt(inner(b, b))).toExponential(1);
    refuseUnconverged(CG, `after ${iterations} iterations the least residual was ${ratio} of b, and ${cause}`);
  }
  throw new LinearAlgebraError('not-positive-definite', ending === 'negative curvature'
    ? `${CG}: A must be positive definite or semidefinite, but has negative curvature. solve takes any square matrix.`
    : `${CG}: the preconditioner must be positive definite`);
}

function finiteCopy(name: string, source: unknown): Argument {
  return allFinite(CG, name, copyOfTable(vectorTable(CG, name, source)));
}

/**
 * Solves `A*x = b` by iteration, for a symmetric A that is positive definite or semidefinite.
 * It needs no factors, so it suits a large mesh in three dimensions.
 *
 * @param A - a matrix, or a function that multiplies a vector by one
 * @param b - a vector
 * @param options - `tolerance`, `start`, `preconditioner` and `maxIterations`
 *
 * @example
 * const { x, iterations } = conjugateGradient([[4, 0], [0, 2]], [8, 6]);
 * console.log(x.join(' '), iterations); // => 2 3 1
 */
export function conjugateGradient(A: SparseInput | VectorFunction, b: VectorInput,
  options?: GradientOptions): Gradients;
export function conjugateGradient(A: SparseInput | VectorFunction, b: VectorInput): Gradients {
  const options = optionsAfter<GradientOptions>(CG, arguments, 2, ['tolerance', 'start', 'preconditioner',
    'maxIterations']);
  const given = finiteCopy('b', b);
  const n = given.rows;
  const { tolerance = DEFAULT_TOLERANCE, start, preconditioner } = options;
  const { maxIterations = Math.max(ITERATIONS_PER_UNKNOWN * n, LEAST_ITERATIONS) } = options;
  checkNotNegative(CG, 'tolerance', tolerance);
  if (maxIterations !== Infinity) checkSize(CG, 'maxIterations', maxIterations);
  if (preconditioner !== undefined && typeof preconditioner !== 'function') {
    refuse(CG, 'preconditioner', 'a function, such as cholesky(M).solve', preconditioner);
  }
  const guess = start === undefined ? argumentOf(n, 1, new Float64Array(n), true) : finiteCopy('start', start);
  if (guess.rows !== n) refuseShapes(CG, 'start', guess, 'b', given);
  const matrix = typeof A === 'function' ? undefined : readSquareSparse(CG, 'A', A);
  if (matrix && matrix.rows !== n) refuseShapes(CG, 'A', matrix, 'b', given);
  const map = matrix ? mapOfMatrix(matrix) : mapOfFunction('A', A as VectorFunction);
  const precondition = preconditioner
    ? mapOfFunction('preconditioner', preconditioner)
    : matrix
    ? inverseDiagonal(matrix)
    : copy;
  if (largestElement(given.data) === 0) return { x: new Float64Array(n), iterations: 0 };

  const exponent = exponentForSquares(largestElement(given.data));
  const [scaled, x] = [given, guess].map((vector) => asColumn(releasedArray(timesPowerOfTwo(vector, exponent))));
  const goal = tolerance * Math.sqrt(inner(scaled, scaled));
  const state = { A: map, precondition, b: scaled, x, goal, reached: Infinity, iterations: 0, maxIterations };
  const ending = iterate(state);
  if (ending === 'converged') {
    return { x: releasedArray(representable(CG, timesPowerOfTwo(x, -exponent))), iterations: state.iterations };
  }
  if (!matrix) checkSymmetricMap('A', map, n);
  if (preconditioner) checkSymmetricMap('preconditioner', precondition, n);
  return refuseEnding(ending, state);
}
