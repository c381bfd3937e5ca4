// Inputs on which the plain method gives a wrong answer.
import * as linalg from '@strided/linalg';
import { randomFrom } from '../../../tools/common/random.ts';
import { test } from './generated.ts';
import { agree, range, table, thrown } from './helpers.ts';
import { isNear, multiply } from './plain-loops.ts';
import { largeTest } from '../../../tools/testing/harness/depth.ts';

const { cholesky, determinant, diagonal, identity, inverse, leastSquares, matrix, pca, polynomialFit, solve } = linalg;
const hilbert = (n) => table(n, n, (i, j) => 1 / (i + j + 1));
const choose = (n, k) => range(k).reduce((value, i) => value * (n - i) / (i + 1), 1);

test('linalg: zeros and constants have no singular value', (t) => {
  for (const n of [3, 20, 21, 25, 70]) {
    const zero = matrix(n, n);
    t.deepEqual([linalg.svd(zero).S, linalg.pseudoInverse(zero), linalg.nullSpace(zero).length], [new Float64Array(n),
      zero, n]);
    for (const value of [0.1, 1.7e308]) {
      const { totalVariance, mean } = pca(table(n + 4, n, () => value), 2);
      t.deepEqual([totalVariance, mean[0]], [0, value]);
    }
    t.equal(linalg.svd(diagonal(range(n).map((i) => (i ? 1 : 1e20)))).S[1], 1);
  }
  t.end();
});

test('linalg: symmetric means to single precision', (t) => {
  const P = matrix([[4, 1.1, 0.3], [1.1, 3, 0.7], [0.3, 0.7, 2]]);
  const gain = P.column(0).map((x) => x / (4 + 1e-7));
  const updated = multiply(matrix(table(3, 3, (i, j) => Number(i === j) - (j === 0 ? gain[i] : 0))), P);
  for (const name of ['cholesky', 'symmetricEigen']) {
    for (const A of [[[1, 0.5], [0.5 + 1e-13, 1]], [[1, 2 ** -20], [0, 1]], updated, inverse(hilbert(6))]) {
      t.equal(thrown(() => linalg[name](A)), 'nothing');
    }
    t.match(thrown(() => linalg[name]([[1, 2 ** -19], [0, 1]])), /^not-symmetric: .*\{ symmetrize: true \}/);
  }
  t.equal(cholesky([[1, 2 ** -21], [0, 1]]).L.get(1, 0), 2 ** -22, 'the mean is used');
  t.ok(agree(linalg.symmetricEigen([[2, 2], [0, 2]], { symmetrize: true }).values, [1, 3]));
  t.equal(thrown(() => linalg.symmetricEigen([[1, 0, 0], [0, 0, 1e-17], [0, 0, 0]])), 'nothing',
    'rounding of the largest');
  t.end();
});

test('linalg: no growth of pivots spoils an answer', (t) => {
  for (const n of [4, 9, 25, 50, 51]) {
    const W = (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0);
    const A = matrix(table(2 * n, 2 * n, (i, j) => (i < n !== j < n ? 0 : i < n ? W(i, j) : W(i - n, 2 * n - 1 - j))));
    const x = Float64Array.from(range(2 * n), (i) => Math.sin(i));
    t.ok(isNear(solve(A, multiply(A, x)), x, 1e-13), `order ${2 * n}`);
    t.ok(isNear(multiply(A, inverse(A)), identity(2 * n), 1e-13));
    const expected = (n % 4 >= 2 ? -1 : 1) * 4 ** (n - 1);
    t.ok(agree([determinant(A), linalg.lu(A).sign], [expected, Math.sign(expected)], 1e-13));
    t.ok(isNear(solve(linalg.scale(A, 2 ** -9), multiply(A, x)), x.map((value) => 512 * value), 1e-13), 'if small too');
  }
  t.end();
});

test('linalg: the determinant of integers', (t) => {
  t.equal(determinant(linalg.scale([[1, 2, 3], [4, 5, 6], [7, 8, 9]], 1e6)), 0);
  t.equal(determinant(table(70, 70, (i, j) => (i === j ? 1 : i < j ? -1 : 0))), 1);
  t.equal(determinant([[11, 7], [6, 3]]), -9);
  t.equal(determinant([[2 ** 52, 2 ** 52 + 1], [2 ** 52 - 1, 2 ** 52]]), 1);
  t.equal(determinant([[2 ** 52 - 1, 2 ** 52], [2 ** 52, 2 ** 52 + 1]]), -1);
  t.equal(determinant([[0, 2 ** 52, 2 ** 52 + 1], [0, 2 ** 52 - 1, 2 ** 52], [1, 0, 0]]), 1, 'two exchanges');
  t.equal(determinant([[0, 2 ** 52, 2 ** 52 + 1], [1, 0, 0], [0, 2 ** 52 - 1, 2 ** 52]]), -1, 'and one');
  t.equal(determinant([[3e300, 3e300], [7e300, 7e300]]), 0);
  t.equal(determinant([[2, 0, 0, 0], [0, 2, 2, 2], [0, 2, 3, 2], [0, 2, 2, 2]]), 0);
  for (const n of [5, 12, 25]) {
    t.equal(determinant(table(n, n, (i, j) => choose(i + j, j))), 1, `Pascal's of order ${n}`);
  }
  t.ok(agree([determinant(hilbert(4))], [1 / 6048000], 1e-11), 'no other is rounded');
  t.end();
});

test("linalg: cholesky's solve refuses what solve does", (t) => {
  const hidden = [[2, 0, 0, 0], [0, 2, 2, 2], [0, 2, 3, 2], [0, 2, 2, 2]];
  t.match(thrown(() => cholesky(hidden).solve([0, 1, 0, 0])), /^singular: cholesky.solve/);
  t.deepEqual([cholesky([[2, 2], [2, 2]]).logDeterminant, cholesky([[2, 2], [2, 2]]).L.get(0, 0)], [-Infinity,
    Math.SQRT2]);
  t.ok(agree([cholesky([[1, 1], [1, 1 + 2 ** -48]]).logDeterminant], [-48 * Math.LN2]), 'a regular one keeps its own');
  for (const n of [8, 10, 11, 12, 13]) {
    const b = range(n);
    const outcome = (call) => thrown(call).split(':')[0];
    t.equal(outcome(() => cholesky(hilbert(n)).solve(b)), outcome(() => solve(hilbert(n), b)),
      `Hilbert's of order ${n}`);
  }
  t.ok(Number.isFinite(cholesky(hilbert(12)).logDeterminant), 'no pivot of that is a rounding error');
  t.end();
});

largeTest(test, 'linalg: more rows do not destroy a fit', (t) => {
  const random = randomFrom(7);
  for (const m of [1e3, 1e6]) {
    const times = Float64Array.from({ length: m }, () => 1.7e12 + 1000 * random());
    const y = times.map((time) => 2 * (time - 1.7e12) + 5);
    const terms = (columns) =>
      matrix(m, columns,
        new Float64Array(m * columns).map((_, k) => (k % columns ? times[Math.floor(k / columns)] : 1)));
    const { x, rank } = leastSquares(terms(2), y);
    t.ok(rank === 2 && agree([x[1]], [2], 1e-3), `a slope of ${x[1]} from ${m} rows`);
    t.equal(leastSquares(terms(3), y).rank, 2, 'equal columns are still found');
    t.equal(leastSquares(matrix(m, 2, new Float64Array(2 * m).fill(0.1)), y).rank, 1, 'and constant ones');
  }
  const noisy = [[-1, 1e-17], [0, 1e-17], [1, 1e-17]];
  const judged = leastSquares(noisy, [3, 5, 7], { tolerance: 1e-12 });
  t.ok(judged.rank === 1 && isNear(judged.x, [2, 0], 1e-15), 'a tolerance judges A unscaled');
  t.ok(agree(leastSquares(noisy, [3, 5, 7]).x, [2, 5e17]));
  t.end();
});

test('linalg: rounding chooses no sign', (t) => {
  const X = [[1, 2], [2, 1], [4, 4]];
  const half = Math.SQRT1_2;
  for (const rows of [X, X.toReversed(), [X[1], X[2], X[0]]]) {
    t.ok(agree(pca(rows, 2).components.flatMap((x) => [...x]), [half, half, half, -half]));
  }
  for (const nudge of [-1e-10, 0, 1e-10]) {
    t.ok(linalg.symmetricEigen([[2 + nudge, 1], [1, 2]]).vectors.every((x) => x[0] > 0));
    const firsts = linalg.eigen([[0, -1 - nudge], [1, 0]]).vectors.map((z) => z.get(0));
    t.ok(firsts.every(({ re, im }) => re > 0.7 && im === 0));
    t.ok(agree([linalg.eigen([[0, -1 - nudge], [1, 0]]).vectors[0].get(1).im], [-half], 1e-9));
  }
  t.end();
});

test('linalg: a result that a double holds is given', (t) => {
  const huge = table(2, 2, () => 1e308);
  const wide = [1e300, 1e-300];
  for (const solver of [solve, (A, b) => linalg.lu(A).solve(b), (A, b) => leastSquares(A, b).x]) {
    t.ok(agree([solver([[1e200, 1], [1e200, 2]], [1e-150, 3e-150])[1]], [2e-150]));
    t.ok(agree(solver([[1, 1], [1, -1]], [1.5e308, -1.5e308]).map((x) => x / 1e308 + 1), [1, 2.5]));
    t.deepEqual([...solver(identity(2), wide)], wide);
    t.deepEqual([...solver([[1e300]], [1e-300])], [0]);
    t.deepEqual([...solver([[5e-324]], [1e-323])], [2]);
  }
  t.deepEqual([...cholesky(identity(2)).solve(wide)], wide);
  t.ok(agree(cholesky(linalg.scale([[3, 1], [1, 3]], 5e-324)).solve([2e-323, 2e-323]), [1, 1]));
  t.ok(agree(cholesky([[1e-300, 1], [1, 4e300]]).solve([1e-200, 0]), [4e100 / 3, -1e-200 / 3]));
  t.deepEqual([linalg.rank(huge), linalg.nullSpace(huge).length, linalg.rank(table(2, 2, () => 5e-324))], [1, 1, 1]);
  t.ok(agree([linalg.condition([[1.5e308, 1.5e308], [1.5e308, -1.5e308]])], [1]));
  t.ok(agree(linalg.pseudoInverse(huge).data, range(4).fill(0.25e-308), 1e-13));
  t.ok(agree([linalg.norm(diagonal([1.5e308, 1.5e308]), 'two')], [1.5e308]));
  t.ok(agree(linalg.qr(huge).R.row(0), range(2).fill(-Math.SQRT2 * 1e308)));
  t.ok(agree([pca(table(100, 1, (i) => (i % 2 ? 1e154 : -1e154)), 1).totalVariance], [1e308 / 0.99]));
  t.ok(agree(pca([[-1e308, 0], [-1e308, 2]], 1).transform([1e308, 4]), [3]));
  t.ok(agree([polynomialFit([5e-324, 1e-323, 1.5e-323], [1, 2, 3], 1).predict(2e-323)], [4]));
  t.ok(agree([polynomialFit([-1.7e308, 0, 1.7e308], [1.7e308, 0, 1.7e308], 2).predict(0.85e308)], [1.7e308 / 4]));
  t.ok(agree([polynomialFit([-1, 0, 1], [1e-300, 0, 1e-300], 2).predict(1e200)], [1e100]));
  t.end();
});

test('linalg: a result that is too large is a RangeError', (t) => {
  const fit = polynomialFit([1e-200, 2e-200, 3e-200], [1, 4, 10], 2);
  t.ok(agree([fit.predict(4e-200)], [19]));
  t.deepEqual(Object.keys(JSON.parse(JSON.stringify({ ...fit }))), ['squaredResidual'], 'it can be copied and stored');
  const calls = [
    () => fit.coefficients,
    () => fit.predict(1),
    () => fit.predict([1]),
    () => pca([[1.7e308], [-1.7e308]], 1),
    () => pca([[1e154, 0], [-1e154, 0], [0, 1e154], [0, -1e154]].map((row) => row.map((x) => 1.3 * x)), 1),
    () => pca([[0, 0], [1, 1]], 1).transform([1.7e308, 1.7e308]),
    () => linalg.nearest([-1.7e308], [[1.7e308], [1e308]], 2),
    () => linalg.pseudoInverse([[5e-324]]),
    () => linalg.qr([[1.7e308], [1.7e308]]),
    () => cholesky([[1e-300]]).solve([1e300]),
  ];
  for (const call of calls) t.match(thrown(call), /^RangeError: [\w.]+: .* too large for a double/);
  t.equal(leastSquares([[1], [1]], [1e300, -1e300]).squaredResidual, Infinity);
  t.end();
});
