import { elementsOf } from '../../../tools/testing/inputs/arbitraries.ts';
import { callsOf, drawn, magnitude, samplesOf, scaled } from '../../../tools/testing/inputs/dense-calls.ts';
import {
  grid,
  gridAt,
  minus,
  normOf,
  probe,
  residualFault,
  rowsOf,
  solutionFault,
  strayFault,
  times,
} from '../../../tools/testing/oracles/grids.ts';
import { store, substitute } from '../../../tools/testing/oracles/textbook.ts';

/** The matrix in AB, with so many diagonals above the main one. */
function matrixOf(args, above) {
  const [N, KL, KU] = args;
  const AB = gridAt(args, 4, 2 * KL + KU + 1, N);
  return grid(N, N, (i, j) => (j - i <= above && i - j <= KL ? AB.at(KL + KU + i - j, j) : 0));
}

/** The row of A that cell (r, j) of AB stands for, and whether A has it. */
const rowOf = ([, KL, KU], r, j) => r + j - KL - KU;
const isInside = (args) => (r, j) => rowOf(args, r, j) >= 0 && rowOf(args, r, j) < args[0];

export function definition(...args) {
  const [N, KL, KU, NRHS, , , , , IPIV, strideIPIV, offsetIPIV] = args;
  const sides = rowsOf(gridAt(args, 11, N, NRHS));
  const rows = rowsOf(matrixOf(args, KU)).map((row, i) => [...row, ...sides[i]]);
  let status = 0;
  for (let j = 0; j < N; j++) {
    const pivot = rows.reduce((best, row, i) => (i > j && Math.abs(row[j]) > Math.abs(rows[best][j]) ? i : best), j);
    IPIV[offsetIPIV + j * strideIPIV] = pivot;
    for (let k = j; k < N + NRHS; k++) [rows[j][k], rows[pivot][k]] = [rows[pivot][k], rows[j][k]];
    if (rows[j][j] === 0) status ||= j + 1;
    for (const row of rows[j][j] === 0 ? [] : rows.slice(j + 1, j + 1 + KL)) {
      row[j] /= rows[j][j];
      for (let k = j + 1; k < row.length; k++) row[k] -= row[j] * rows[j][k];
    }
  }
  store(args, 4, rowsOf(grid(2 * KL + KU + 1, N, (r, j) => rows[rowOf(args, r, j)]?.[j])), isInside(args));
  if (status === 0) {
    store(args, 11, substitute(grid(N, N, (i, j) => rows[i][j]), true, rows.map((row) => row.slice(N))));
  }
  return status;
}

export const samples = samplesOf({
  N: 3,
  KL: 1,
  KU: 1,
  NRHS: 2,
  AB: [[9, 9, 9], [9, 4, 5], [0, 2, 3], [1, 1, 9]],
  IPIV: new Int32Array(3),
  B: [[8, 4], [20, 8], [11, 4]],
});

export const traits = {
  read: ['AB', 'B'],
  written: ['AB', 'IPIV', 'B'],
  empty: 0,
  strict: true,
  unusedAtEnd: { AB: 1 },
};

/** The arguments for the band of A. Every cell of AB that is not to be read holds NaN. */
export function callOn(dice, KL, KU, A, B) {
  const sizes = [A.rows, KL, KU, B.columns];
  const AB = grid(2 * KL + KU + 1, A.rows,
    (r, j) => (r >= KL && isInside(sizes)(r, j) ? A.at(rowOf(sizes, r, j), j) : NaN));
  return [...sizes, ...dice.output(AB), ...dice.pivots(new Array(A.rows).fill(-1)), ...dice.output(B)];
}

export function call(dice, N, KL, KU, NRHS = 2) {
  const size = magnitude(dice);
  // A triangular band of random numbers is so ill conditioned that its solution would overflow.
  const weight = Math.min(KL, KU) === 0 ? KL + KU + 2 : dice.oneOf(0, 0, KL + KU + 2);
  const A = grid(N, N, (i, j) => dice.uniform() + (i === j ? weight : 0));
  return callOn(dice, KL, KU, scaled(size, A), scaled(size, drawn(N, NRHS, dice.uniform)));
}

/** Undoes each step of the elimination on U*v, which must give A*v. */
function factorsFault(run, before) {
  const [N, KL, KU] = before;
  const [A, LU] = [matrixOf(before, KU), matrixOf(run.args, KL + KU)];
  const U = grid(N, N, (i, j) => (i <= j ? LU.at(i, j) : 0));
  const pivots = elementsOf(N, ...run.args.slice(8, 11));
  const y = times(U, probe(N));
  for (let j = N - 1; j >= 0; j--) {
    for (let i = j + 1; i <= Math.min(j + KL, N - 1); i++) {
      if (!(Math.abs(LU.at(i, j)) <= 1)) return `has ${LU.at(i, j)} in L`;
      y[i] += LU.at(i, j) * y[j];
    }
    [y[j], y[pivots[j]]] = [y[pivots[j]], y[j]];
  }
  return residualFault(minus(y, times(A, probe(N))), N, normOf(A));
}

export function judge(run, before) {
  const [N, KL, KU, NRHS] = before;
  return solutionFault([matrixOf(before, KU)], gridAt(run.args, 11, N, NRHS), gridAt(before, 11, N, NRHS))
    ?? factorsFault(run, before)
    ?? strayFault(run, before, 0, [4, 2 * KL + KU + 1, N, isInside(before)], [8, N], [11, N, NRHS]);
}

export const largeCalls = () => callsOf(call, [[1300, 600, 550]]);
