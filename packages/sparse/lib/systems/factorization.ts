// The object that `cholesky` and `lu` give.
import { checkSurplus, optionsAfter, refuseShapes, type Input } from '@strided/internal-input';
import {
  copy,
  haveOneShape,
  readRightHandSide,
  resultOf,
  sameKind,
  targetOf,
  type Into,
  type SameKind,
} from '@strided/internal-matrix';
import { NO_ARRAY } from '@strided/internal-strided';
import { solveSystem } from '@strided/internal-systems';
import { areEqual } from '../analysis/permutations.ts';
import { finiteEntries } from '../base/checks.ts';
import { withValues, type Compressed, type Pattern } from '../base/compressed.ts';
import { readSparse, uncheckedMatrix, type SparseInput } from '../base/sources.ts';
import { determinantOf } from '../factors/triangles.ts';
import type { SparseSystem } from './solver.ts';

export interface Factorization {
  /** Solves `A*x = b`, for a vector or a dense matrix. */
  solve<T extends Input>(b: T, options?: Into): SameKind<T>;
  /**
   * Factors new values on the same pattern, without a new analysis.
   * After a refusal, `solve` throws until one succeeds.
   */
  refactor(A: SparseInput): this;
  /** The logarithm of the determinant's absolute value. */
  readonly logDeterminant: number;
  /** How many numbers the factors store. */
  readonly entries: number;
}

export interface Factorizer {
  name: string;
  /** Our own copy of the pattern. */
  pattern: Pattern;
  /** Factors finite values on that pattern, or throws. */
  factor(caller: string, values: Float64Array): SparseSystem;
}

/** What a factorization holds. It has no system after a refused `refactor`. */
export interface Held {
  system: SparseSystem | undefined;
  /** The columns of the last matrix that was seen to have the pattern. They are not compared again. */
  knownColumns: Int32Array;
}

/** The values of a matrix with the factorizer's pattern. */
function valuesOn(caller: string, pattern: Pattern, held: Held, source: unknown): Float64Array {
  const known = uncheckedMatrix(source);
  const isKnown = known?.columnIndices === held.knownColumns && known.values.length === pattern.columnIndices.length;
  const A = isKnown ? known : readSparse(caller, 'A', source);
  if (!haveOneShape(A, pattern)) refuseShapes(caller, 'A', A, 'the factored matrix', pattern);
  if (!isKnown && !(areEqual(A.rowStarts, pattern.rowStarts) && areEqual(A.columnIndices, pattern.columnIndices))) {
    const advice = 'Store a zero for each entry that may come and go, or factor it anew.';
    throw new RangeError(`${caller}: A must have the pattern of the factored matrix. ${advice}`);
  }
  held.knownColumns = A.columnIndices;
  return finiteEntries(caller, 'A', withValues(pattern, A.values)).values;
}

/** The determinant in the caller's units. It is NaN after a refused `refactor`. */
export function determinantIn({ system }: Held): { sign: number; logarithm: number } {
  if (!system) return { sign: NaN, logarithm: NaN };
  const { sign, logarithm } = determinantOf(system.factors.triangles);
  const { rows = NO_ARRAY, columns = NO_ARRAY } = system.scaling;
  const total = (exponents: Float64Array): number => exponents.reduce((sum, exponent) => sum + exponent, 0);
  return { sign, logarithm: logarithm - (total(rows) + total(columns)) * Math.LN2 };
}

/** Factors A, which has the factorizer's pattern. */
export function factorizationOf({ name, pattern, factor }: Factorizer, A: Compressed): [Factorization, Held] {
  const held: Held = { system: factor(name, A.values), knownColumns: A.columnIndices };
  const [solving, refactoring] = [`${name}.solve`, `${name}.refactor`];
  const factorization: Factorization = {
    solve<T extends Input>(b: T): SameKind<T> {
      const { into } = optionsAfter<Into>(solving, arguments, 1, ['into']);
      const B = readRightHandSide(solving, pattern.rows, b);
      const target = into === undefined ? undefined : targetOf(solving, into, B);
      if (!held.system) throw new Error(`${solving}: the last refactor was refused, so there are no factors`);
      const X = solveSystem(solving, held.system, B);
      return target ? resultOf(into, B, copy(X, target)) : sameKind<T>(B, X);
    },
    refactor(source: SparseInput): Factorization {
      held.system = undefined;
      checkSurplus(refactoring, arguments, 1);
      held.system = factor(refactoring, valuesOn(refactoring, pattern, held, source));
      return factorization;
    },
    get logDeterminant(): number {
      return determinantIn(held).logarithm;
    },
    get entries(): number {
      return held.system?.factors.triangles.values.length ?? 0;
    },
  };
  return [factorization, held];
}
