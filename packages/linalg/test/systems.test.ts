// Band systems, and tiny and badly scaled ones.
import * as linalg from '@strided/linalg';
import { below, filled, integers, property, random, test } from './generated.ts';
import { agree, diagonalsOf, range, thrown } from './helpers.ts';
import { isNear, multiply } from './plain-loops.ts';
import { largeTest, sampledRuns } from '../../../tools/testing/harness/depth.ts';

const { diagonal, identity, inverse, matrix, solve, solveBanded } = linalg;

test('linalg: every solver checks each equation where units lie far apart', (t) => {
  const CASES = [
    [[[-100, 0], [2e-7, 3e-8]], [7e-6, 5e4], 0, -7e-8],
    [[[9e4, 1e6, 0], [-3e-26, 7e-24, 1e-5], [0, 3e-32, 6e-13]], [1, 1, 1], 2, 1788617878861.7888],
    [[[-300, 5e4, 0, 0, 0], [1e-9, -3e9, 0, 0, 0], [0, -3e6, -3e6, -3e-10, 0], [0, 0, 5e3, 0.1, 7e-4], [0, 0, 0, 50,
      -10]], [-100, 3e-9, 2e4, -0.1, -3e-6], 1, -8e-18 / 9],
  ];
  for (const [A, b, k, expected] of CASES) {
    const solutions = [solve(A, b), linalg.lu(A).solve(b), solveBanded(diagonalsOf(matrix(A), 1, 1), b)];
    t.ok(solutions.every((x) => agree([x[k]], [expected], 1e-11)), `${expected}`);
  }
  t.ok(agree([solveBanded([[2e-7], [-100, 3e-8]], [7e-6, 5e4])[0]], [-7e-8]));
  const graded = [[1e-4, -1e16, 0, 0], [-3e-5, 5e9, -1e-14, 0], [0, 1e-13, 1e-13, 3e-17], [0, 0, -3e-17, -3e-13]];
  t.ok(agree([inverse(graded).get(0, 2)], [-3333.3389888983], 1e-11), 'and so does inverse');

  const A = matrix([[-100, 0], [2e-7, 3e-8]]);
  const { solve: later } = linalg.lu(A);
  A.data.fill(1);
  t.ok(agree([later([7e-6, 5e4])[0]], [-7e-8]), 'with the matrix as it was factored');
  t.end();
});

test('linalg: the growth of pivots does not spoil a band', (t) => {
  for (const n of [20, 60, 200]) {
    const A = matrix(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));
    for (const x of [new Float64Array(n).fill(1), filled(n, 1).data]) {
      t.ok(isNear(solveBanded(diagonalsOf(A, n - 1, n - 1), multiply(A, x)), x, 1e-9), `order ${n}`);
    }
  }
  t.end();
});

largeTest(test, 'linalg: a band whose pivots overflow is refused, and names solve', (t) => {
  const n = 1100;
  const overflowing = matrix(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0));
  t.match(thrown(() => solveBanded(diagonalsOf(overflowing, n - 1, n - 1), range(n))), /solveBanded: .* solve, given/);
  t.end();
});

test('linalg: noise in place of an exact zero becomes that zero', (t) => {
  const n = 60;
  const A = matrix(n, n, (i, j) => (i < n / 2 && j >= n / 2 ? 0 : (random() - 0.5) * (i === 0 ? 1e7 : 1)));
  const X = solve(A, identity(n));
  t.equal(linalg.norm(linalg.select(X, { rows: { to: n / 2 }, columns: { from: n / 2 } })), 0);
  t.ok(isNear(multiply(multiply(X, A), X), X, 1e-9));
  t.end();
});

test('linalg: a band whose units would pass the span of doubles is singular', (t) => {
  const chain = (n) => [new Float64Array(n - 1).fill(-2), new Float64Array(n).fill(1)];
  t.ok(agree(solveBanded(chain(200), range(200).map((i) => Number(i === 0))), range(200).map((i) => 2 ** i)));
  t.match(thrown(() => solveBanded(chain(1e4), range(1e4))), /^singular: solveBanded/);
  t.end();
});

test('linalg: known band systems', (t) => {
  t.deepEqual([...solveBanded([[1, 1], [0, 2, 3], [4, 5]], [8, 20, 11])], [1, 2, 3]);
  t.deepEqual([solveBanded([[], [2], []], [[4, 6]]), solveBanded([], [])], [matrix([[2, 3]]), new Float64Array(0)]);
  t.deepEqual([...solveBanded([[1e300, 1e-300]], [1e300, 2e-300])], [1, 2]);
  t.match(thrown(() => solveBanded([[1, 1], [2, 2], [1, 1]], [1, 2])),
    /^RangeError: solveBanded: each diagonal has a length of its own/);
  t.match(thrown(() => solveBanded([[1], [2, NaN]], [1, 2])),
    /^RangeError: solveBanded: diagonals\[1\]\[1\] must be finite/);
  for (const n of [5, 3000]) {
    // Each row adds up to zero, but for rounding.
    const links = range(n - 1).map(() => 0.1 + random());
    const main = range(n).map((i) => -(links[i - 1] ?? 0) - (links[i] ?? 0));
    t.match(thrown(() => solveBanded([links, main, links], range(n))), /^singular: solveBanded/,
      `a free chain of ${n}`);
    const ones = new Float64Array(n - 1).fill(1);
    const x = solveBanded([ones, new Float64Array(n).fill(-2), ones], new Float64Array(n).fill(-2));
    t.ok(agree(x, range(n).map((i) => (i + 1) * (n - i)), 1e-9), 'and a fixed one');
  }
  t.end();
});

property('solveBanded agrees with solve, singular systems and any units of the rows included', (n, more) => {
  const [lower, upper] = [below(4), below(4)];
  const weight = [0, 0, 40][more % 3];
  const A = matrix(n, n, (i, j) => (i - j <= lower && j - i <= upper ? below(7) - 3 + (i === j ? weight : 0) : 0));
  const b = integers(n, 1 + more % 2);
  const units = diagonal(range(n).map(() => (more % 4 === 0 ? 2 ** (below(400) - 200) : 1)));
  const call = () => solveBanded(diagonalsOf(matrix(multiply(units, A)), lower, upper), multiply(units, b));
  if (linalg.determinant(A) === 0) return [thrown(call).startsWith('singular')];
  return [linalg.condition(A) > 1e8 || isNear(call(), solve(A, b), 1e-7)];
}, 150);

property('a tiny system has the answer and the refusals of a large one', (M, N) => {
  const n = 1 + M % 6;
  const units = () => diagonal(range(n).map(() => 2 ** ((N % 3) * (below(141) - 70))));
  const [rows, columns] = [units(), units()];
  const core = filled(n, n, () => below(5) - 2);
  const A = multiply(multiply(rows, core), columns);
  const x = filled(n, 2);
  if (linalg.determinant(core) === 0) {
    return [() => solve(A, x), () => linalg.inverse(A)].map((call) => thrown(call).startsWith('singular'));
  }
  return [
    isNear(multiply(columns, solve(A, multiply(rows, multiply(core, x)))), x),
    isNear(multiply(multiply(multiply(columns, linalg.inverse(A)), rows), core), identity(n)),
  ];
}, 200);

test('linalg: large systems that are poorly conditioned, or poorly scaled', (t) => {
  for (const n of [64, 65, 150]) {
    const x = filled(n, 1).data;
    const steps = matrix(n, n, (i, j) => Math.min(i, j) + 1);
    t.ok(isNear(solve(steps, multiply(steps, x)), x, 1e-10), `min(i, j) + 1 of order ${n}`);
    const [U, V] = [0, 1].map(() => linalg.qr(filled(n, n)).Q);
    const graded = multiply(multiply(U, diagonal(range(n).map((k) => 1e-10 ** (k / n)))), V);
    t.ok(isNear(solve(graded, multiply(graded, x)), x, 1e-4), 'a condition of 1e10');
    t.match(thrown(() => solve(matrix(n, n, (i, j) => ((i + 1) / n) ** j), x)), /^singular/, "Vandermonde's");
    const sparse = matrix(n, n, (i, j) => (i === j ? 1 : below(n) < 4 ? random() / 8 : 0));
    const [rows, columns] = [0, 1].map(() => diagonal(range(n).map(() => 10 ** (below(201) - 100))));
    t.ok(
      isNear(multiply(columns, solve(multiply(multiply(rows, sparse), columns), multiply(rows, multiply(sparse, x)))),
        x),
      'any units',
    );
  }
  t.end();
});

test('linalg: sparse systems in units that lie very far apart', (t) => {
  let wrong = 0;
  for (let run = 0; run < sampledRuns(2000); run++) {
    const n = 3 + run % 14;
    const core = matrix(n, n, (i, j) => (i === j ? 1 : below(n) < 2 ? random() / 8 : 0));
    const [rows, columns] = [0, 1].map(() => diagonal(range(n).map(() => 10 ** (below(201) - 100))));
    const x = filled(n, 1 + run % 2);
    const found = solve(multiply(multiply(rows, core), columns), multiply(rows, multiply(core, x)));
    if (!isNear(multiply(columns, found), x, 1e-10)) wrong++;
  }
  t.equal(wrong, 0);
  t.end();
});
