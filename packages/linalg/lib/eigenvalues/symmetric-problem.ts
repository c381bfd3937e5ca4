// Reads `A*x = value*B*x`, and solves it as the ordinary symmetric problem of L^-1*A*L^-T, where B is L*L^T.
import { transposed, type View } from '@strided/internal-algorithms';
import { flag, optionsAfter, refuseShapes, type MatrixInput } from '@strided/internal-input';
import {
  LinearAlgebraError,
  applyScaling,
  copyOf,
  normOf,
  readSquare,
  representable,
  roundingSlack,
  syevd,
  symmetricPart,
  trsm,
  type Symmetrize,
} from '@strided/internal-matrix';
import { isSingular } from '@strided/internal-systems';
import { choleskyFactors, choleskyRcond, type CholeskyFactors } from '../systems/positive-definite.ts';
import { hasLowModes, refineLowModes, type Modes } from './low-modes.ts';

export interface SymmetricOptions extends Symmetrize {
  /** A positive definite matrix. The problem is then `A*x = value*B*x`, and each vector has `x^T*B*x = 1`. */
  B?: MatrixInput;
}

/** Both matrices are column-major copies. */
export interface SymmetricProblem {
  caller: string;
  A: View;
  B: CholeskyFactors | undefined;
}

export function readSymmetricProblem(caller: string, args: IArguments): SymmetricProblem {
  const { symmetrize, B } = optionsAfter<SymmetricOptions>(caller, args, 1, ['symmetrize', 'B']);
  const isForced = flag(caller, 'symmetrize', symmetrize);
  const given = readSquare(caller, 'A', args[0]);
  const slack = isForced ? Infinity : roundingSlack(given.rows, normOf('max', given));
  const A = transposed(symmetricPart(caller, 'A', given, slack));
  if (B === undefined) return { caller, A, B };

  const masses = readSquare(caller, 'B', B);
  if (masses.rows !== A.rows) refuseShapes(caller, 'A', A, 'B', masses);
  const factors = choleskyFactors(caller, 'B', symmetricPart(caller, 'B', masses, isForced ? Infinity : 0));
  if (isSingular(choleskyRcond(factors))) {
    throw new LinearAlgebraError('not-positive-definite',
      `${caller}: B must be positive definite, but is singular to rounding`);
  }
  return { caller, A: applyScaling(A, { rows: factors.exponents, columns: factors.exponents }), B: factors };
}

/** L^-1*A*L^-T */
function standardForm(caller: string, A: View, L: View): View {
  const half = trsm('lower', L, copyOf(transposed(A)));
  return representable(caller, trsm('lower', L, transposed(half)));
}

/** The values in ascending order, and their vectors as columns. It may overwrite the problem. */
export function symmetricModes({ caller, A, B }: SymmetricProblem): Modes {
  if (!B) return { values: syevd(caller, 'compute-vectors', A), X: A };
  const Y = standardForm(caller, A, B.L);
  const values = syevd(caller, 'compute-vectors', Y);
  // X := L^-T*Y
  const modes = refineLowModes(caller, A, { values, X: trsm('upper', transposed(B.L), Y) });
  representable(caller, applyScaling(modes.X, { rows: B.exponents }));
  return modes;
}

/** The values alone. It may overwrite the problem. */
export function symmetricValues(problem: SymmetricProblem): Float64Array {
  const { caller, A, B } = problem;
  const values = syevd(caller, 'no-vectors', B ? standardForm(caller, A, B.L) : A);
  return B && hasLowModes(values) ? symmetricModes(problem).values : values;
}
