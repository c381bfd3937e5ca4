import { elementsOf } from '../../../tools/testing/inputs/arbitraries.ts';
import { callsOf, drawn, magnitude, samplesOf, scaled } from '../../../tools/testing/inputs/dense-calls.ts';
import { grid, gridAt, rowsOf, solutionFault, strayFault } from '../../../tools/testing/oracles/grids.ts';
import { eliminate, store, substitute } from '../../../tools/testing/oracles/textbook.ts';

/** The argument that holds each diagonal, by `j - i`. */
const PLACES = new Map([[-1, 2], [0, 5], [1, 8]]);

function matrixOf(args) {
  const [N] = args;
  const [DL, D, DU] = [...PLACES].map(([offset, k]) => elementsOf(N - Math.abs(offset), ...args.slice(k, k + 3)));
  return grid(N, N, (i, j) => (i === j ? D[i] : i === j + 1 ? DL[j] : j === i + 1 ? DU[i] : 0));
}

/**
 * Eliminates in the dense matrix with B beside it. The diagonals are left with those of U, as the kernels leave them.
 */
export function definition(...args) {
  const [N, NRHS] = args;
  const sides = rowsOf(gridAt(args, 11, N, NRHS));
  const rows = rowsOf(matrixOf(args)).map((row, i) => [...row, ...sides[i]]);
  const { status } = eliminate(rows);
  const U = grid(N, N, (i, j) => (j < N ? rows[i][j] : 0));
  for (const [k, above, count] of [[5, 0, N], [8, 1, N - 1], [2, 2, N - 1]]) {
    const [array, stride, offset] = args.slice(k);
    for (let i = 0; i < count; i++) array[offset + i * stride] = U.at(i, i + above);
  }
  store(args, 11, substitute(U, true, rows.map((row) => row.slice(N))));
  return status;
}

export const samples = samplesOf({
  N: 3,
  NRHS: 2,
  DL: Float64Array.of(1, 1),
  D: Float64Array.of(0, 2, 3),
  DU: Float64Array.of(4, 5),
  B: [[8, 4], [20, 8], [11, 4]],
}, true);

export const traits = {
  read: ['DL', 'D', 'DU', 'B'],
  written: ['DL', 'D', 'DU', 'B'],
  unspecified: ['DL', 'D', 'DU'],
  empty: 0,
  strict: true,
};

export function call(dice, N, NRHS) {
  const size = magnitude(dice);
  const diagonal = (n) => dice.list(n, () => size * (dice.uniform() + dice.oneOf(-1.1, 1.1)));
  return [N, NRHS, ...diagonal(N - 1), ...diagonal(N), ...diagonal(N - 1),
    ...dice.output(scaled(size, drawn(N, NRHS, dice.uniform)))];
}

export function judge(run, before) {
  const [N, NRHS] = before;
  return solutionFault([matrixOf(before)], gridAt(run.args, 11, N, NRHS), gridAt(before, 11, N, NRHS))
    ?? strayFault(run, before, 0, [2, N - 1], [5, N], [8, N - 1], [11, N, NRHS]);
}

export const largeCalls = () => callsOf(call, [[1500, 3]]);
