import { TRANSES, callsOf, drawn, samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import {
  applied,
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

function factorsOf(args) {
  const [transA, transB, M, N, K] = args;
  const operand = (trans, k, rows, columns) =>
    applied(trans, trans === 'no-transpose' ? gridAt(args, k, rows, columns) : gridAt(args, k, columns, rows));
  return [operand(transA, 6, M, K), operand(transB, 10, K, N), gridAt(args, 15, M, N)];
}

export function definition(...args) {
  const [A, B, C] = factorsOf(args);
  const alpha = args[5];
  const beta = args[14];
  const columns = rowsOf(transposed(B)).map((column) => times(A, column));
  return store(args, 15,
    rowsOf(C).map((row, i) => row.map((old, j) => (alpha && alpha * columns[j][i]) + (beta && beta * old))));
}

export const samples = samplesOf({
  transA: 'no-transpose',
  transB: 'transpose',
  M: 2,
  N: 3,
  K: 4,
  alpha: 2,
  A: [[1, 2, 3, 4], [5, 6, 7, 8]],
  B: [[1, 0, 2, 1], [3, 1, 0, 2], [2, 2, 1, 0]],
  beta: 3,
  C: [[1, 2, 3], [4, 5, 6]],
});

export const traits = { read: ['A', 'B', 'C'], written: ['C'], empty: 'C', reals: ['alpha', 'beta'], strict: true };

export function call(dice, M, N, K) {
  const transA = dice.oneOf(...TRANSES);
  const transB = dice.oneOf(...TRANSES);
  const beta = dice.oneOf(0, 1, -0.5);
  const [A, B] = [applied(transA, drawn(M, K, dice.uniform)), applied(transB, drawn(K, N, dice.uniform))];
  const C = drawn(M, N, beta === 0 ? () => NaN : dice.uniform);
  return [transA, transB, M, N, K, dice.oneOf(1, -2), ...dice.input(A), ...dice.input(B), beta, ...dice.output(C)];
}

export function judge(run, before) {
  const [A, B, old] = factorsOf(before);
  const [, , M, N, K, alpha] = before;
  const beta = before[14];
  const v = probe(N);
  const scaledOld = times(old, v);
  const expected = times(A, times(B, v)).map((value, i) => alpha * value + (beta && beta * scaledOld[i]));
  return residualFault(minus(times(factorsOf(run.args)[2], v), expected), N, K, before[15])
    ?? strayFault(run, before, before[15], [15, M, N]);
}

export const largeCalls = () => callsOf(call, [[501, 302, 300], [60, 2100, 270]]);
