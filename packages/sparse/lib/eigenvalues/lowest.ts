// The least eigenvalues of a pencil. This chooses whether to shift, and where.
//
//   1. A mesh whose matrix may be definite is shifted to just below its spectrum, at once.
//   2. Anything else starts without a shift. It goes on so for as long as that is cheaper than factoring.
//   3. Whenever a run gets nowhere, the shift moves to just below the value that it was stuck on.
import { binaryOrder } from '@strided/internal-algorithms';
import { negated, refuseUnconverged } from '@strided/internal-matrix';
import { multiple } from '../base/combine.ts';
import { diagonalElements, elementOf } from '../base/elements.ts';
import { newBasis, type Basis } from './basis.ts';
import { looksLikeMesh, repaysFactoring } from './fill.ts';
import { findGreatest, type Ritz } from './lanczos.ts';
import { SMALL_VALUE, modesOf, type Modes } from './modes.ts';
import { PROMISED_RESIDUAL, type Operator } from './operator.ts';
import {
  FIRST_MOVE,
  MOVE_GROWTH,
  lowerBound,
  plainOperator,
  shiftBelow,
  shiftWithin,
  type Pencil,
  type Shifted,
} from './pencil.ts';

/** The steps of a run, as multiples of the Krylov basis: where a factorization is cheap, and where it may not be. */
const SHORT_RUN = 8;
const LONG_RUN = 60;

/**
 * Without a shift even a well separated spectrum takes about this many steps.
 * Factors that cost less are made at once.
 */
const FEW_STEPS = 600;

/** Factors are made for values that lack digits, or after a failure, if they cost no more than this many steps. */
const MANY_STEPS = 5000;

/** After each failure, this many times the steps are allowed, or their worth in factoring. */
const PATIENCE = 4;

/** The most operators, or lengths of run, that are tried in turn. */
const MOST_ATTEMPTS = 40;
const MOST_STEPS = 1e6;

/** A diagonal that spans more than this has stiff parts, beside which only a shift tells small values apart. */
const STIFF_DIAGONAL = 1e6;

/** A shift at 0, or just below the spectrum if that is known, or singular there. Gives undefined if A is indefinite. */
function definiteShift(pencil: Pencil): Shifted | undefined {
  const { A, unit, normOfA, normOfB } = pencil;
  if (diagonalElements(A).some((element) => element < 0)) return undefined;
  const bound = lowerBound(pencil);
  const edge = Math.max(bound, 0);
  const first = 2 ** binaryOrder(FIRST_MOVE * Math.max(unit, edge));
  // A shift of 0 adds no rounding to a stiff matrix.
  // A dominant diagonal is likely a Laplacian's, which is singular there.
  let shifted = bound < -first ? shiftBelow(pencil, 0) : undefined;
  for (let move = first; !shifted && move < SMALL_VALUE * (normOfA / normOfB || 1); move *= MOVE_GROWTH ** 2) {
    shifted = shiftBelow(pencil, edge - move);
  }
  return shifted;
}

/** A shift below the value that a run was stuck on, by twice as much as that may be off. */
function nextShift(pencil: Pencil, basis: Basis, last: Operator | Shifted, { value, residual }: Ritz): Shifted {
  const valueAt = (ritz: number): number => ('shift' in last ? last.shift + 1 / ritz : -ritz);
  const estimate = valueAt(value);
  const move = FIRST_MOVE * Math.max(pencil.unit, Math.abs(estimate));
  let distance = 2 * Math.abs(estimate - valueAt(value + residual)) + move;
  if (basis.settled > 0) return shiftWithin(pencil, estimate - distance);
  const bound = lowerBound(pencil);
  for (let moves = 0; moves < MOST_ATTEMPTS; moves++, distance *= PATIENCE) {
    const shifted = shiftBelow(pencil, Math.max(estimate - distance, bound - move * PATIENCE ** moves));
    if (shifted) return shifted;
  }
  return refuseUnconverged(pencil.caller, 'no shift was found below the spectrum');
}

/** Whether values that were found without a shift may lack digits of their own. */
function needsShift({ normOfA, normOfB, unit }: Pencil, { values, residual }: Modes): boolean {
  const norm = normOfA / normOfB;
  const isSmall = (value: number): boolean => Math.abs(value) < SMALL_VALUE * norm;
  return !(residual <= PROMISED_RESIDUAL)
    || (norm > STIFF_DIAGONAL * unit ? values.some(isSmall) : values.every(isSmall));
}

export function lowestModes(pencil: Pencil, count: number): Modes {
  const { caller } = pencil;
  const basis = newBasis(caller, pencil.A.rows, count);
  const isCheap = looksLikeMesh(pencil, FEW_STEPS) && repaysFactoring(pencil, FEW_STEPS);
  let operator: Operator = (isCheap || pencil.B ? definiteShift(pencil) : undefined) ?? plainOperator(pencil);
  let steps = (isCheap ? SHORT_RUN : LONG_RUN) * basis.krylovSize;
  for (let attempt = 0; attempt < MOST_ATTEMPTS && steps < MOST_STEPS; attempt++) {
    const stuck = findGreatest(caller, operator, basis, steps);
    const mayFactor = (): boolean =>
      operator.isInverse || repaysFactoring(pencil, Math.max(PATIENCE * steps, MANY_STEPS));
    if (!stuck) {
      const modes = modesOf(pencil, basis);
      if (operator.isInverse || !needsShift(pencil, modes) || !mayFactor()) return modes;
      basis.found = [];
      basis.settled = 0;
      const lowest = { value: -Math.min(...modes.values), residual: SMALL_VALUE * pencil.unit, column: 0 };
      operator = definiteShift(pencil) ?? nextShift(pencil, basis, operator, lowest);
    } else if (mayFactor()) {
      operator = (operator.isInverse || basis.settled > 0 || isCheap ? undefined : definiteShift(pencil))
        ?? nextShift(pencil, basis, operator, stuck);
      steps = (SHORT_RUN + attempt) * basis.krylovSize;
    } else {
      steps *= PATIENCE;
    }
  }
  return refuseUnconverged(caller, 'the eigenvalues lie too close together');
}

function negative(pencil: Pencil): Pencil {
  return { ...pencil, A: multiple(-1, pencil.A), analysis: undefined };
}

/** The greatest eigenvalues of A, from the pencil of -A, whose least they are. */
function modesByOpposite(opposite: Pencil, count: number): Modes {
  const modes = lowestModes(opposite, count);
  return { ...modes, values: negated(modes.values) };
}

export function highestModes(pencil: Pencil, count: number): Modes {
  return modesByOpposite(negative(pencil), count);
}

/** Whether no eigenvalue is less than a number. One far outside the spectrum would be a poor shift. */
function liesBelow(pencil: Pencil, value: number): boolean {
  const { A, B } = pencil;
  if (value <= lowerBound(pencil)) return true;
  const mayBeDefinite = diagonalElements(A).every((element, i) => element > value * (B ? elementOf(B, i, i) : 1));
  return mayBeDefinite && shiftBelow(pencil, value) !== undefined;
}

export function nearestModes(pencil: Pencil, count: number, to: number): Modes {
  if (liesBelow(pencil, to)) return lowestModes(pencil, count);
  const opposite = negative(pencil);
  if (liesBelow(opposite, -to)) return modesByOpposite(opposite, count);
  const basis = newBasis(pencil.caller, pencil.A.rows, count);
  if (findGreatest(pencil.caller, shiftWithin(pencil, to), basis, PATIENCE * LONG_RUN * basis.krylovSize)) {
    refuseUnconverged(pencil.caller, 'the eigenvalues lie too close together, beside their distance from `to`');
  }
  return modesOf(pencil, basis);
}
