import { callsOf, magnitude, samplesOf, scaled } from '../../../tools/testing/inputs/dense-calls.ts';
import { RECTANGULAR, someMatrix } from '../../../tools/testing/inputs/spectra.ts';
import {
  listAt,
  orderFault,
  orthogonalityFault,
  plainSvd,
  storeList,
  unspecified,
} from '../../../tools/testing/oracles/decompositions.ts';
import {
  grid,
  gridAt,
  minus,
  normOf,
  probe,
  residualFault,
  rowsOf,
  strayFault,
  times,
  transposed,
} from '../../../tools/testing/oracles/grids.ts';
import { store } from '../../../tools/testing/oracles/textbook.ts';

/** The columns of U, and the rows of VT. */
function countsOf([jobz, M, N]) {
  return { 'no-vectors': [0, 0], thin: [Math.min(M, N), Math.min(M, N)], full: [M, N] }[jobz];
}

export function definition(...args) {
  const [, M, N] = args;
  const [columns, rows] = countsOf(args);
  const { S, left, right } = plainSvd(gridAt(args, 3, M, N));
  store(args, 3, unspecified(M, N));
  storeList(args, 7, S);
  store(args, 10, rowsOf(grid(M, columns, (i, j) => left[j]?.[i] ?? NaN)));
  store(args, 14, right.slice(0, rows));
  return 0;
}

const blank = (M, N) => rowsOf(grid(M, N, () => 0));

export const samples = samplesOf({
  jobz: 'thin',
  M: 4,
  N: 3,
  A: [[1, 2, 3], [4, 4, 1], [2, 6, 2], [1, 0, 5]],
  S: new Float64Array(3),
  U: blank(4, 3),
  VT: blank(3, 3),
}, true);

export const traits = {
  read: ['A'],
  written: ['A', 'S', 'U', 'VT'],
  unspecified: ['A'],
  empty: 0,
  strict: true,
  upToSigns: true,
};

export function callOn(dice, jobz, A) {
  const { rows: M, columns: N } = A;
  const [columns, rows] = countsOf([jobz, M, N]);
  return [jobz, M, N, ...dice.output(A), ...dice.list(Math.min(M, N)), ...dice.output(grid(M, columns, () => NaN)),
    ...dice.output(grid(rows, N, () => NaN))];
}

export function call(dice, M, N, kind) {
  const jobz = kind === undefined ? dice.oneOf('no-vectors', 'thin', 'full') : 'thin';
  return callOn(dice, jobz, scaled(magnitude(dice), someMatrix(RECTANGULAR, dice, M, N, kind)));
}

/** Without vectors, the singular values must have the Frobenius norm of A. */
export function judge(run, before) {
  const [jobz, M, N] = before;
  const n = Math.min(M, N);
  const [columns, rows] = countsOf(before);
  const unit = 1 / (normOf(gridAt(before, 3, M, N)) || 1);
  const A = scaled(unit, gridAt(before, 3, M, N));
  const S = listAt(run.args, 7, n).map((value) => unit * value);
  const v = probe(N);
  const product = () => times(gridAt(run.args, 10, M, n), times(gridAt(run.args, 14, n, N), v).map((x, j) => x * S[j]));
  const fault = jobz === 'no-vectors'
    ? residualFault([Math.hypot(...S) - Math.hypot(...rowsOf(A).map((row) => Math.hypot(...row)))], Math.max(M, N), 1)
    : residualFault(minus(product(), times(A, v)), Math.max(M, N), 1)
      ?? orthogonalityFault(gridAt(run.args, 10, M, columns))
      ?? orthogonalityFault(transposed(gridAt(run.args, 14, rows, N)));
  return fault ?? orderFault([...S, 0], -1)
    ?? strayFault(run, before, 0, [3, M, N], [7, n], [10, M, columns], [14, rows, N]);
}

export const largeCalls = () => callsOf(call, [[730, 720, 0], [500, 500, 3], [40_000, 30, 0]]);
