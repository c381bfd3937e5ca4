import { TRANSES, UPLOS, callsOf, drawn, only, samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import {
  applied,
  grid,
  gridAt,
  inTriangle,
  minus,
  probe,
  residualFault,
  rowsOf,
  strayFault,
  times,
  transposed,
} from '../../../tools/testing/oracles/grids.ts';
import { store } from '../../../tools/testing/oracles/textbook.ts';

function factorOf(args) {
  const [, trans, N, K] = args;
  return applied(trans, trans === 'no-transpose' ? gridAt(args, 5, N, K) : gridAt(args, 5, K, N));
}

/** The symmetric matrix that C's triangle stands for. */
function resultOf(args) {
  const [uplo, , N] = args;
  const C = gridAt(args, 10, N, N);
  return grid(N, N, (i, j) => (inTriangle(uplo, i, j) ? C.at(i, j) : C.at(j, i)));
}

export function definition(...args) {
  const [uplo, , , , alpha, , , , , beta] = args;
  const A = factorOf(args);
  const products = rowsOf(A).map((row) => times(A, row));
  const rows = rowsOf(resultOf(args)).map((row, i) =>
    row.map((old, j) => (alpha && alpha * products[i][j]) + (beta && beta * old))
  );
  return store(args, 10, rows, (i, j) => inTriangle(uplo, i, j));
}

export const samples = samplesOf({
  uplo: 'lower',
  trans: 'no-transpose',
  N: 2,
  K: 3,
  alpha: 2,
  A: [[1, 2, 3], [4, 1, 2]],
  beta: 3,
  C: [[1, 2], [3, 4]],
});

export const traits = { read: ['A', 'C'], written: ['C'], empty: 'C', reals: ['alpha', 'beta'], strict: true };

export function call(dice, N, K) {
  const uplo = dice.oneOf(...UPLOS);
  const trans = dice.oneOf(...TRANSES);
  const beta = dice.oneOf(0, 1, -0.5);
  const C = only((i, j) => beta !== 0 && inTriangle(uplo, i, j), drawn(N, N, dice.uniform));
  return [uplo, trans, N, K, dice.oneOf(1, -2), ...dice.input(applied(trans, drawn(N, K, dice.uniform))), beta,
    ...dice.output(C)];
}

export function judge(run, before) {
  const [uplo, , N, K, alpha, , , , , beta] = before;
  const A = factorOf(before);
  const v = probe(N);
  const old = times(resultOf(before), v);
  const expected = times(A, times(transposed(A), v)).map((value, i) => alpha * value + (beta && beta * old[i]));
  return residualFault(minus(times(resultOf(run.args), v), expected), N, K)
    ?? strayFault(run, before, before[10], [10, N, N, (i, j) => inTriangle(uplo, i, j)]);
}

export const largeCalls = () => callsOf(call, [[501, 300], [50, 9001]]);
