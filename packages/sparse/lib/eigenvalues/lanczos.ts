// Lanczos's method with thick restarts, and with every vector kept orthogonal.
// Wu and Simon, "Thick-restart Lanczos method for large symmetric eigenvalue problems", 2000.
//
// One run finds one copy of a repeated eigenvalue. So runs from new starts follow, orthogonal to all that is found,
// until one of them finds nothing better.
import { block, get, set, type View } from '@strided/internal-algorithms';
import { copy, copyOf, refuseUnconverged, selectedColumns, syevd, zeroMatrix } from '@strided/internal-matrix';
import { columnsOf, combineColumns, keepFound, orthonormalize, startAt, vectorOf, type Basis } from './basis.ts';
import type { Operator } from './operator.ts';

/** A Ritz value, the norm of its residual, and its column among the eigenvectors of the projected matrix. */
export interface Ritz {
  value: number;
  residual: number;
  column: number;
}

interface Run {
  caller: string;
  operator: Operator;
  basis: Basis;
  /** The Krylov basis has `size` vectors, of at most `most`. The one after them is the direction of every residual. */
  size: number;
  most: number;
  /** The lower triangle of the operator in that basis, with one more row for the residual. */
  T: View;
}

/**
 * A run has found nothing better once its best residual is this ratio of the distance to the worst value that is kept.
 * A missed vector would have had to be as small a part of the start, and less by all that the run has magnified it.
 */
const SETTLED = 1e-4;

/** A look at the Ritz values costs about as much as 150*size/order steps. Looks take a tenth of the time. */
const LOOK_COST = 1500;
const FIRST_LOOK = 8;

/** One more solve confirms a Ritz value if it stretches the vector by that value, to within this ratio. */
const CONFIRMED = 0.5;

/** A restart keeps the wanted vectors, and this part of the others. */
const KEPT_PART = 0.4;

const meritOf = ({ isInverse }: Operator, value: number): number => (isInverse ? Math.abs(value) : value);

/** Adds a vector to the Krylov basis. */
function step(run: Run): void {
  const { operator, basis, T } = run;
  const k = run.size++;
  const j = basis.found.length + k;
  operator.apply(vectorOf(basis.vectors, j), vectorOf(basis.vectors, j + 1));
  const [alpha, beta] = orthonormalize(operator.B, basis, j + 1, Math.min(k + 1, 2));
  if (!Number.isFinite(alpha)) refuseUnconverged(run.caller, 'its numbers left the range of doubles');
  const isInvariant = j + 1 === operator.order || beta <= Number.EPSILON * Math.abs(alpha);
  set(T, k, k, alpha);
  set(T, k + 1, k, isInvariant ? 0 : beta);
  if (isInvariant && j + 1 < operator.order) startAt(operator.B, basis, j + 1);
}

/** The Ritz values, the best first, and the eigenvectors of the projected matrix. */
function ritzOf({ caller, operator, size, T }: Run): { ritz: Ritz[]; S: View } {
  const S = copyOf(block(T, 0, 0, size, size));
  const beta = get(T, size, size - 1);
  const ritz = Array.from(syevd(caller, 'compute-vectors', S),
    (value, column) => ({ value, residual: Math.abs(beta * get(S, size - 1, column)), column }));
  return { ritz: ritz.sort((a, b) => meritOf(operator, b.value) - meritOf(operator, a.value)), S };
}

/** The merits of this operator's found values, the best first. */
function foundMerits(operator: Operator, { found, settled }: Basis): number[] {
  return found.slice(settled).map((value) => meritOf(operator, value)).sort((a, b) => b - a);
}

/** The best Ritz values, as far as each would take a free place among the wanted, or the place of a worse one. */
function wantedOf({ operator, basis }: Run, ritz: Ritz[]): Ritz[] {
  const merits = foundMerits(operator, basis);
  const places = basis.wanted - basis.settled;
  const least = operator.range === Infinity ? -Infinity : meritOf(operator, ritz[0].value) / operator.range;
  const count = ritz.findIndex(({ value }, k) => {
    const [merit, tolerance] = [meritOf(operator, value), operator.tolerance(value)];
    return k === places || merit + tolerance < least || merit <= (merits[places - 1 - k] ?? -Infinity) + 2 * tolerance;
  });
  return count < 0 ? ritz : ritz.slice(0, count);
}

/** Whether the best Ritz value, which is not wanted, will never be. */
function isSettled({ operator, basis }: Run, { value, residual }: Ritz): boolean {
  const distance = Math.min(...foundMerits(operator, basis).slice(-1)) - meritOf(operator, value);
  return residual <= Math.max(SETTLED * distance, operator.tolerance(value));
}

/** Starts the Krylov basis again, with some Ritz vectors and the direction of their residuals. */
function restart(run: Run, kept: Ritz[], S: View): void {
  const { basis, size, T } = run;
  const krylov = columnsOf(basis.vectors, basis.found.length, size + 1);
  const beta = get(T, size, size - 1);
  combineColumns(columnsOf(krylov, 0, size), selectedColumns(S, kept.map(({ column }) => column)));
  if (kept.length < size) copy(vectorOf(krylov, size), vectorOf(krylov, kept.length));
  T.data.fill(0);
  kept.forEach(({ value, column }, k) => {
    set(T, k, k, value);
    set(T, kept.length, k, beta * get(S, size - 1, column));
  });
  run.size = kept.length;
}

/**
 * Column j := op*x, for an inverse, which damps what the matrix itself would magnify. Tells whether x was near an
 * eigenvector: beside a shift that is nearly singular, rounding makes Ritz values that belong to none.
 */
function purify({ operator, basis }: Run, x: View, value: number, j: number, spare: View): boolean {
  operator.apply(x, spare);
  copy(spare, vectorOf(basis.vectors, j));
  const [, length] = orthonormalize(operator.B, basis, j);
  return length > CONFIRMED * Math.abs(value) && CONFIRMED * length < Math.abs(value);
}

/** Adds converged Ritz vectors to those that are found, and drops the worst if there are then too many. */
function lock(run: Run, converged: Ritz[], S: View): void {
  const { operator, basis } = run;
  restart(run, converged, S);
  const krylov = columnsOf(basis.vectors, basis.found.length, converged.length + 1);
  converged.forEach(({ value }, k) => {
    const isTrue = !operator.isInverse
      || purify(run, vectorOf(krylov, k), value, basis.found.length, vectorOf(krylov, converged.length));
    if (isTrue || k === 0) basis.found.push(value);
  });
  const meritAt = (place: number): number => meritOf(operator, basis.found[place]);
  const ranked = [...basis.found.keys()].slice(basis.settled).sort((a, b) => meritAt(b) - meritAt(a));
  const dropped = new Set(ranked.slice(basis.wanted - basis.settled));
  keepFound(basis, (place) => !dropped.has(place));
}

/** One run from a new start. It gives the Ritz value that it was stuck on, if its steps ran out before it found any. */
function runOnce(caller: string, operator: Operator, basis: Basis, steps: number): 'found' | 'finished' | Ritz {
  const most = Math.min(basis.krylovSize, operator.order - basis.found.length);
  if (most === 0) return 'finished';
  const run = { caller, operator, basis, size: 0, most, T: zeroMatrix(caller, most + 1, most) };
  startAt(operator.B, basis, basis.found.length);
  for (let stepsLeft = steps;;) {
    const next = Math.max(run.size + Math.ceil(LOOK_COST * run.size / operator.order), FIRST_LOOK);
    for (; run.size < Math.min(next, most); stepsLeft--) step(run);

    const { ritz, S } = ritzOf(run);
    const wanted = wantedOf(run, ritz);
    const open = wanted.findIndex(({ value, residual }) => residual > operator.tolerance(value));
    if (wanted.length === 0) {
      if (isSettled(run, ritz[0])) return 'finished';
    } else if (open < 0 || (open > 0 && stepsLeft <= 0)) {
      lock(run, open < 0 ? wanted : wanted.slice(0, open), S);
      return 'found';
    }
    if (stepsLeft <= 0) return ritz[0];
    if (run.size === most) {
      restart(run, ritz.slice(0, wanted.length + Math.floor(KEPT_PART * (most - wanted.length))), S);
    }
  }
}

/**
 * Fills the basis with the eigenvectors of the greatest eigenvalues. If a run of `steps` steps gets nowhere, this
 * settles those that are better than the Ritz value that it was stuck on, and gives that value.
 */
export function findGreatest(caller: string, operator: Operator, basis: Basis, steps: number): Ritz | undefined {
  let outcome = runOnce(caller, operator, basis, steps);
  while (outcome === 'found') outcome = runOnce(caller, operator, basis, steps);
  if (outcome === 'finished') return undefined;
  const reach = meritOf(operator, outcome.value) + outcome.residual;
  keepFound(basis, (place) => place < basis.settled || meritOf(operator, basis.found[place]) > reach);
  basis.settled = basis.found.length;
  return basis.settled < basis.wanted ? outcome : undefined;
}
