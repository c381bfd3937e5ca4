import { copyArguments } from '../../../tools/testing/oracles/compare.ts';
import { TRANSES, callsOf, drawn, samplesOf } from '../../../tools/testing/inputs/dense-calls.ts';
import { applied, gridAt, residualFault, strayFault, times } from '../../../tools/testing/oracles/grids.ts';
import { MARKER, vector } from '../../../tools/testing/inputs/strided-views.ts';

export function definition(...args) {
  const [trans, M, N, alpha, , , , , x, strideX, offsetX, beta, y, strideY, offsetY] = args;
  const A = applied(trans, gridAt(args, 4, M, N));
  const product = times(A, Array.from({ length: A.columns }, (_, j) => x[offsetX + j * strideX]));
  for (let i = 0, at = offsetY; i < A.rows && A.columns > 0; i++, at += strideY) {
    y[at] = (alpha && alpha * product[i]) + (beta && beta * y[at]);
  }
  return y;
}

export const samples = samplesOf({
  trans: 'no-transpose',
  M: 2,
  N: 3,
  alpha: 2,
  A: [[1, 2, 3], [4, 5, 6]],
  x: Float64Array.of(1, 2, 3),
  beta: 3,
  y: Float64Array.of(4, 5),
});

export const traits = { read: ['A', 'x', 'y'], written: ['y'], empty: 'y', reals: ['alpha', 'beta'], strict: true };

export function call(dice, M, N) {
  const trans = dice.oneOf(...TRANSES);
  const [rows, columns] = trans === 'no-transpose' ? [M, N] : [N, M];
  const beta = dice.oneOf(0, 1, -0.5);
  const line = (n, at, poison) => vector(n, at, dice.oneOf(1, 1, -1, 3), poison, dice.oneOf(0, 1, 2));
  const y = line(rows, beta === 0 ? () => NaN : dice.uniform, MARKER);
  return [trans, M, N, dice.oneOf(1, -2), ...dice.input(drawn(M, N, dice.uniform)), ...line(columns, dice.uniform, NaN),
    beta, ...y];
}

export function judge(run, before) {
  const [trans, M, N] = before;
  const [rows, columns] = trans === 'no-transpose' ? [M, N] : [N, M];
  const expected = definition(...copyArguments(before));
  const errors = Array.from({ length: rows }, (_, i) => before[14] + i * before[13]).map((at) =>
    run.args[12][at] - expected[at]
  );
  return residualFault(errors, 1, columns, before[12]) ?? strayFault(run, before, before[12], [12, rows]);
}

export const largeCalls = () => callsOf(call, [[2101, 2003], [2003, 2101], [2048, 2048]]);
