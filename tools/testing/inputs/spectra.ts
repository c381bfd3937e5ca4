// The matrices on which eigenvalue and singular value solvers are known to fail.
import { grid, transposed, type Grid } from '../oracles/grids.ts';
import { drawn, reflected, type Dice } from './dense-calls.ts';

type Kinds = Record<string, (dice: Dice, M: number, N: number) => Grid>;

const EPSILON = Number.EPSILON;

/** The i-th of n values. */
const SPECTRA: Record<string, (dice: Dice, i: number, n: number) => number> = {
  clustered: (dice, i) => 1 + i % 3 + dice.oneOf(1, 30, 1e4) * EPSILON * dice.uniform(),
  repeated: (_, i) => 1 + i % 2,
  'graded over 16 orders': (_, i, n) => 1e-16 ** (i / Math.max(n - 1, 1)),
  'of low rank': (dice, i, n) => (4 * i < n ? 2 + dice.uniform() : 0),
};

function withSpectra(symmetric: boolean): Kinds {
  const make = (value: typeof SPECTRA.repeated): Kinds[string] => (dice, M, N) => {
    const diagonal = drawn(M, N, (i, j) => (i === j ? value(dice, i, Math.min(M, N)) : 0));
    return reflected(dice, reflected(dice, diagonal, symmetric), symmetric);
  };
  return Object.fromEntries(Object.entries(SPECTRA).map(([name, value]) => [name, make(value)]));
}

function bidiagonal(M: number, N: number, d: (i: number) => number, e: (i: number) => number): Grid {
  if (M < N) return transposed(bidiagonal(N, M, d, e));
  return drawn(M, N, (i, j) => (j === i ? d(i) : j === i + 1 ? e(i) : 0));
}

/** Copies of Wilkinson's matrix of order 21, joined by a small element. Its values come in tight clusters. */
export function gluedWilkinson(M: number, N: number, glue: number): Grid {
  return bidiagonal(M, N, (i) => Math.abs(10 - i % 21), (i) => (i % 21 === 20 ? glue : 1));
}

const BANDED: Kinds = {
  "Wilkinson's, glued": (dice, M, N) => gluedWilkinson(M, N, dice.oneOf(1e-8, 1e-12, 1e-14)),
  'banded, with zeros anywhere': (dice, M, N) => {
    const element = (): number => dice.oneOf(0, 1e-17, 1e-170, 1, dice.uniform(), dice.uniform());
    return bidiagonal(M, N, element, element);
  },
  'banded and constant': (dice, M, N) => {
    const diagonal = dice.oneOf(0, 1, 2);
    return bidiagonal(M, N, () => diagonal, () => -1);
  },
};

const PLAIN: Kinds = {
  random: (dice, M, N) => drawn(M, N, dice.uniform),
  ones: (_, M, N) => grid(M, N, () => 1),
  zeros: (_, M, N) => grid(M, N, () => 0),
};

const SEPARATE: Kinds = {
  diagonal: (dice, M, N) => bidiagonal(M, N, () => dice.oneOf(0, 1, 1e-20, dice.uniform()), () => 0),
  'block-diagonal': (dice, M, N) => {
    const order = dice.oneOf(2, 20, 21, 30);
    const sizes = Array.from({ length: M }, () => dice.oneOf(0, 1, 1e-20, 1e-150));
    const blockOf = (i: number): number => Math.floor(i / order);
    return drawn(M, N, (i, j) => (blockOf(i) === blockOf(j) ? sizes[blockOf(i)] * dice.uniform() : 0));
  },
};

export const RECTANGULAR: Kinds = { ...PLAIN, ...BANDED, ...withSpectra(false), ...SEPARATE };

/** Only the upper triangle of each counts. */
export const SYMMETRIC: Kinds = { ...PLAIN, ...BANDED, ...withSpectra(true), ...SEPARATE };

const jordan = (n: number, value: number): Grid => bidiagonal(n, n, () => value, () => 1);

/** A similar matrix that has no zeros. */
const hidden = (dice: Dice, A: Grid): Grid => reflected(dice, A, true);

export const UNSYMMETRIC: Kinds = {
  ...PLAIN,
  ...withSpectra(true),
  defective: (dice, n) => dice.oneOf(hidden(dice, jordan(n, 2)), jordan(n, 2)),
  nilpotent: (dice, n) => dice.oneOf(hidden(dice, jordan(n, 0)), transposed(jordan(n, 0))),
  orthogonal: (dice, n) => reflected(dice, grid(n, n, (i, j) => Number((i + 1) % n === j)), false),
  'skew-symmetric': (dice, n) => {
    const A = drawn(n, n, dice.uniform);
    return grid(n, n, (i, j) => A.at(i, j) - A.at(j, i));
  },
  companion: (dice, n) => drawn(n, n, (i, j) => (i === 0 ? dice.oneOf(0, 1, dice.uniform()) : Number(i === j + 1))),
  cyclic: (_, n) => grid(n, n, (i, j) => Number(i === (j + 1) % n)),
  'of small integers': (dice, n) => drawn(n, n, () => dice.oneOf(0, 0, 0, 1, -1)),
  'of swaps, weakly coupled': (dice, n) => {
    const tie = dice.oneOf(1e-3, 1e-6, 1e-10);
    return drawn(n, n, (i, j) => (i === (j ^ 1) ? 1 : Math.abs(i - j) === 1 ? (i - j) * tie : 0));
  },
  'with one complex pair, repeated': (dice, n) =>
    drawn(n, n, (i, j) => (i === (j ^ 1) ? i - j : i < j ? dice.uniform() : 0)),
  'badly scaled': (dice, n) => {
    const units = Array.from({ length: n }, () => 1e8 ** dice.uniform());
    return drawn(n, n, (i, j) => dice.uniform() * units[i] / units[j]);
  },
  'harmed by balancing': (dice, n) => {
    const corner = dice.oneOf(1e-32, 1e-100);
    const isGraded = dice.oneOf(true, false);
    return drawn(n, n,
      (i, j) => (i === j ? (isGraded ? i * 1e-3 : i + 1) : j === i + 1 ? 1 : i - j === n - 1 ? corner : 0));
  },
  ...SEPARATE,
};

/** A matrix of the kind with this index, or of any kind. */
export function someMatrix(kinds: Kinds, dice: Dice, M: number, N: number, kind?: number): Grid {
  const makers = Object.values(kinds);
  return (kind === undefined ? dice.oneOf(kinds.random, ...makers) : makers[kind])(dice, M, N);
}

/** Each shape, followed by the index of each kind. */
export function ofEveryKind(kinds: Kinds, shapes: number[][]): number[][] {
  return shapes.flatMap((shape) => Object.keys(kinds).map((_, kind) => [...shape, kind]));
}
