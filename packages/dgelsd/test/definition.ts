import { callsOf, conditioned, magnitude, samplesOf, scaled } from '../../../tools/testing/inputs/dense-calls.ts';
import { listAt, orderFault, plainSvd, storeList, unspecified } from '../../../tools/testing/oracles/decompositions.ts';
import {
  grid,
  gridAt,
  minus,
  probe,
  residualFault,
  rowsOf,
  strayFault,
  times,
  transposed,
} from '../../../tools/testing/oracles/grids.ts';
import { store } from '../../../tools/testing/oracles/textbook.ts';

export function definition(...args) {
  const [M, N, NRHS] = args;
  const { S, left, right } = plainSvd(gridAt(args, 3, M, N));
  const projections = left.map((u, k) => times(transposed(gridAt(args, 7, M, NRHS)), u).map((x) => x / S[k]));
  const solution = (i, j) => (i < N ? projections.reduce((sum, row, k) => sum + right[k][i] * row[j], 0) : NaN);
  store(args, 3, unspecified(M, N));
  store(args, 7, rowsOf(grid(Math.max(M, N), NRHS, solution)));
  storeList(args, 11, S);
  return S.length;
}

export const samples = samplesOf({
  M: 4,
  N: 2,
  NRHS: 2,
  A: [[1, 0], [1, 1], [1, 2], [1, 4]],
  B: [[6, 1], [0, 2], [0, 3], [1, 5]],
  S: new Float64Array(2),
  rcond: -1,
}, true);

export const traits = {
  read: ['A', 'B'],
  written: ['A', 'B', 'S'],
  unspecified: ['A'],
  empty: 0,
  strict: true,
  reals: ['rcond'],
  upToSigns: true,
};

/**
 * Column j of the solution is j + 1 times A^T*probe, which has the least norm since it lies in the span of A's
 * rows.
 */
export function call(dice, M, N, NRHS) {
  const n = Math.min(M, N);
  const A = conditioned(dice, M, N, 10, { rank: dice.oneOf(n, 1, Math.ceil(n / 2)) });
  const image = times(A, times(transposed(A), probe(M)));
  const B = grid(Math.max(M, N), NRHS, (i, j) => (i < M ? (j + 1) * image[i] : NaN));
  const size = magnitude(dice);
  return [M, N, NRHS, ...dice.output(scaled(size, A)), ...dice.output(scaled(size, B)), ...dice.list(n), 1e-10];
}

export function judge(run, before) {
  const [M, N, NRHS] = before;
  const S = listAt(run.args, 11, Math.min(M, N));
  const v = probe(NRHS);
  // The largest singular value is 1, times the magnitude.
  const weight = v.reduce((sum, value, j) => sum + value * (j + 1), 0) / S[0];
  const known = times(transposed(gridAt(before, 3, M, N)), probe(M)).map((value) => value * weight);
  const rank = S.filter((value) => value > 0.09 * S[0]).length;
  return residualFault(minus(times(gridAt(run.args, 7, N, NRHS), v), known), Math.max(M, N), 10 * weight * S[0])
    ?? orderFault([...S, 0], -1)
    ?? strayFault(run, before, rank, [3, M, N], [7, Math.max(M, N), NRHS], [11, S.length]);
}

/** C rearranges the last three in one of the layouts: with no rows past the last strip, with one, and with the most. */
export const largeCalls = () =>
  callsOf(call, [[730, 700, 3], [40_000, 30, 2], [4096, 129, 1], [4097, 160, 2], [131, 4351, 1]]);
