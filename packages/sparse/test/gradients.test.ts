import { cholesky, conjugateGradient, diagonal, multiply, sparse } from '@strided/sparse';
import { grid, laplacian, randomEdges } from '../../../tools/testing/inputs/sparse-matrices.ts';
import { below, dot, isWithin, made, property, random, range, remade, signed, test, thrown, times } from './helpers.ts';

function residualOf(A, x, b) {
  const r = times(A, x).map((element, i) => element - b[i]);
  return Math.sqrt(dot(r, r) / dot(b, b)) || 0;
}

property('conjugate gradients reach the true residual, on definite and semidefinite matrices', (M, N) => {
  const n = 4 * M + 2;
  const units = range(n).map(() => 2 ** below(N % 3 * 6));
  const A = remade(made(laplacian(n, randomEdges(n, 2 * n, random), N % 2)),
    (i, j, x) => [i, j, x * units[i] * units[j]]);
  const b = times(A, units.map((unit) => signed() / unit));
  const preconditioner = (r) => r.map((element, i) => element / units[i] ** 2);
  return [
    residualOf(A, conjugateGradient(A, b).x, b) <= 1e-10,
    residualOf(A, conjugateGradient((x) => multiply(A, x, { into: x }), b, { tolerance: 1e-6, preconditioner }).x, b)
    <= 1e-6,
  ];
});

test('sparse: the start, the preconditioner and the units of conjugate gradients', (t) => {
  const A = made(grid([20, 20], 0.01));
  const b = range(400).map(signed);
  const { x, iterations } = conjugateGradient(A, b);
  t.ok(iterations > 20 && iterations < 200, `${iterations} iterations`);
  t.deepEqual(conjugateGradient(A, b, { start: x }), { x, iterations: 0 });
  t.equal(conjugateGradient(A, b, { preconditioner: cholesky(A).solve }).iterations, 1);
  t.equal(conjugateGradient(diagonal(range(99).map((k) => 1.5 ** k)), range(99)).iterations, 1, 'the diagonal');
  t.deepEqual(conjugateGradient(A, b.map(() => 0), { start: x }), { x: new Float64Array(400), iterations: 0 });
  for (const unit of [2 ** 900, 2 ** -900]) {
    t.ok(
      isWithin(conjugateGradient(A, b.map((element) => unit * element)).x.map((element) => element / unit), x, 1e-9),
    );
  }
  t.end();
});

test('sparse: conjugate gradients name the cause of a failure', (t) => {
  const b = range(400).map(random);
  const [A, drifting] = [0, 0.9].map((drift) => made(grid([20, 20], 0.01, drift)));
  const REFUSALS = [
    [[drifting, b], /^not-symmetric/],
    [[(x) => multiply(drifting, x), b], /^not-symmetric/],
    [[made(grid([20, 20], -1)), b], /^not-positive-definite.*negative curvature/],
    [[sparse([[1, 0], [0, -1]]), [1, 0]], /^not-positive-definite.*negative curvature/],
    [[A, b, { preconditioner: (r) => r.map((element) => -element) }], /^not-positive-definite.*preconditioner/],
    [[made(grid([20, 20])), b], /^no-convergence.*outside its range/],
    [[A, b, { maxIterations: 3 }], /^no-convergence.*after 3 iterations.*maxIterations/],
    [[A, b, { tolerance: 1e-17 }], /^no-convergence.*Raise the tolerance/],
  ];
  for (const [args, pattern] of REFUSALS) t.match(thrown(() => conjugateGradient(...args)), pattern);
  t.end();
});
