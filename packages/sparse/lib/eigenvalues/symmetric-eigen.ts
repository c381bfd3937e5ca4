import { timesPower } from '@strided/internal-algorithms';
import { checkWithin, flag, optionsAfter, refuseShapes } from '@strided/internal-input';
import {
  checkRepresentableArray,
  eigenpairsOf,
  largestElement,
  roundingSlack,
  timesPowerOfTwo,
  type Eigenpairs,
  type Symmetrize,
} from '@strided/internal-matrix';
import { checkNumber, refuse } from '@strided/internal-strided';
import { graphOf } from '../analysis/graph.ts';
import { copyOfPattern, withValues, type Compressed } from '../base/compressed.ts';
import { readSquareSparse, type SparseInput } from '../base/sources.ts';
import { definiteSystem, newCholeskyState } from '../systems/cholesky-system.ts';
import type { SparseSystem } from '../systems/solver.ts';
import { symmetricValues } from '../systems/symmetry.ts';
import { highestModes, lowestModes, nearestModes } from './lowest.ts';
import { checkResidual } from './modes.ts';
import { nearUnit } from './operator.ts';
import { pencilOf } from './pencil.ts';

/** How many eigenvalues, and which. Smallest and largest are by sign, and not by size. */
export type Wanted = { smallest: number } | { largest: number } | { nearest: number; to: number };

export interface SymmetricOptions extends Symmetrize {
  /** A positive definite matrix. The problem is then `A*x = value*B*x`, and each vector has `x^T*B*x = 1`. */
  B?: SparseInput;
}

type Options = Record<'smallest' | 'largest' | 'nearest' | 'to', number> & SymmetricOptions;

const CALLER = 'symmetricEigen';
const ENDS = ['smallest', 'largest', 'nearest'] as const;

function wantedEnd(options: Partial<Options>): typeof ENDS[number] {
  const ends = ENDS.filter((end) => options[end] !== undefined);
  if (ends.length !== 1 || (ends[0] === 'nearest') !== (options.to !== undefined)) {
    const advice = "linalg's symmetricEigen gives all the eigenvalues of a small matrix.";
    throw new TypeError(
      `${CALLER}: options must have one of { smallest: k }, { largest: k } or { nearest: k, to }. ${advice}`,
    );
  }
  return ends[0];
}

/** A copy of a symmetric argument. `slackOf` says how far from symmetric it may be. */
function readSymmetric(name: string, source: unknown, slackOf: (given: Compressed) => number): Compressed {
  const given = readSquareSparse(CALLER, name, source);
  return symmetricValues({ caller: CALLER, name, slack: slackOf(given) }, graphOf(CALLER, copyOfPattern(given)),
    given.values);
}

/** Refuses a B that is not positive definite. */
function factorsOfMasses(B: Compressed): SparseSystem {
  return definiteSystem(CALLER, 'B', newCholeskyState(CALLER, graphOf(CALLER, B)), withValues(B, B.values.slice()));
}

/**
 * Finds a few eigenvalues of a symmetric matrix, in ascending order, and their vectors. No copy of a repeated value is
 * missed.
 *
 * @param A - a symmetric matrix
 * @param options - `{ smallest: k }`, `{ largest: k }` or `{ nearest: k, to }`; and perhaps `B` and `symmetrize`
 *
 * @example
 * const { values } = symmetricEigen([[2, 1, 0], [1, 2, 0], [0, 0, 7]], { smallest: 2 });
 * console.log(values[0].toFixed(9), values[1].toFixed(9)); // => 1.000000000 3.000000000
 */
export function symmetricEigen(A: SparseInput, options: Wanted & SymmetricOptions): Eigenpairs<Float64Array>;
export function symmetricEigen(source: SparseInput): Eigenpairs<Float64Array> {
  const options = { ...optionsAfter<Options>(CALLER, arguments, 1, [...ENDS, 'to', 'B', 'symmetrize']) };
  const end = wantedEnd(options);
  const { [end]: count = 0, to = 0 } = options;
  checkNumber(CALLER, 'to', to);
  if (!Number.isFinite(to)) refuse(CALLER, 'to', 'finite', to, RangeError);
  const isForced = flag(CALLER, 'symmetrize', options.symmetrize);
  const [A, exponentOfA] = nearUnit(
    readSymmetric('A', source,
      ({ rows, values }) => (isForced ? Infinity : roundingSlack(rows, largestElement(values)))),
  );
  checkWithin(CALLER, end, count, 0, A.rows);
  const [B, exponentOfB] = options.B === undefined
    ? [undefined, 0]
    : nearUnit(readSymmetric('B', options.B, () => (isForced ? Infinity : 0)));
  if (B && B.rows !== A.rows) refuseShapes(CALLER, 'A', A, 'B', B);
  const pencil = pencilOf(CALLER, A, B, B && factorsOfMasses(B));
  if (count === 0) return { values: new Float64Array(0), vectors: [] };

  const { values, X, residual } = end === 'nearest'
    ? nearestModes(pencil, count, timesPower(to, exponentOfA - exponentOfB))
    : (end === 'smallest' ? lowestModes : highestModes)(pencil, count);
  checkResidual(CALLER, residual);
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const ascending = Float64Array.from(order, (k) => timesPower(values[k], exponentOfB - exponentOfA));
  checkRepresentableArray(CALLER, ascending);
  const { vectors } = eigenpairsOf(ascending, timesPowerOfTwo(X, exponentOfB / 2));
  return { values: ascending, vectors: order.map((k) => vectors[k]) };
}
