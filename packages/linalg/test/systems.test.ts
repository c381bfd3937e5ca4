// Band systems, tiny and badly scaled ones, the exponential, and eigenvalues.
import test from 'tape';
import * as linalg from '@strided/linalg';
import { below, filled, integers, property, random } from './generated.ts';
import { agree, range, thrown } from './helpers.ts';
import { isNear, multiply, transpose } from './plain-loops.ts';

const { diagonal, identity, matrix, matrixExponential, scale, solve, solveBanded, symmetricEigen } = linalg;

function diagonalsOf(A, lower, upper) {
  return range(lower + upper + 1).map((d) =>
    range(Math.max(A.rows - Math.abs(d - lower), 0)).map((k) =>
      A.get(k + Math.max(lower - d, 0), k + Math.max(d - lower, 0))
    )
  );
}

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
  const units = () => diagonal(range(n).map(() => 10 ** ((N % 3) * (below(41) - 20))));
  const [rows, columns] = [units(), units()];
  const core = filled(n, n, () => below(5) - 2);
  const A = multiply(multiply(rows, core), columns);
  const x = filled(n, 2);
  if (linalg.determinant(core) === 0) {
    return [() => solve(A, x), () => linalg.inverse(A)].map((call) => N % 3 > 0 || thrown(call).startsWith('singular'));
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
    t.ok(isNear(solve(steps, multiply(steps, x)), x), `min(i, j) + 1 of order ${n}`);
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
  for (let run = 0; run < 2000; run++) {
    const n = 3 + run % 14;
    const core = matrix(n, n, (i, j) => (i === j ? 1 : below(n) < 2 ? random() / 8 : 0));
    const [rows, columns] = [0, 1].map(() => diagonal(range(n).map(() => 10 ** (below(201) - 100))));
    const x = filled(n, 1 + run % 2);
    const found = solve(multiply(multiply(rows, core), columns), multiply(rows, multiply(core, x)));
    if (!isNear(multiply(columns, found), x)) wrong++;
  }
  t.equal(wrong, 0);
  t.end();
});

test('linalg: exponentials with closed forms', (t) => {
  const holds = (A, expected, share = 1e-13) =>
    t.ok(agree(matrixExponential(A).data, expected.flat(), share), JSON.stringify(A));
  holds([[0, 1], [0, 0]], [[1, 1], [0, 1]], 0);
  holds([[0, 0], [0, 0]], [[1, 0], [0, 1]], 0);
  for (const x of [1e-9, 0.01, 0.2, 0.9, 2, 4, 100]) {
    holds([[0, -x], [x, 0]], [[Math.cos(x), -Math.sin(x)], [Math.sin(x), Math.cos(x)]]);
  }
  for (const b of [1e3, 1e17, 1e200]) {
    holds([[1, b], [0, -1]], [[Math.E, b * Math.sinh(1)], [0, 1 / Math.E]]);
    holds([[-3, 0], [b, -3]], [[Math.exp(-3), 0], [b * Math.exp(-3), Math.exp(-3)]]);
    holds([[-b, b], [0, -1]], [[0, b / (b - 1) / Math.E], [0, 1 / Math.E]]);
  }
  holds([[0, 1e10], [1e-10, 0]], [[Math.cosh(1), 1e10 * Math.sinh(1)], [1e-10 * Math.sinh(1), Math.cosh(1)]]);
  const [slow, fast] = [Math.exp(-1), Math.exp(-17)];
  holds([[-49, 24], [-64, 31]], [[3 * fast - 2 * slow, 1.5 * (slow - fast)], [4 * (fast - slow), 3 * slow - 2 * fast]],
    1e-12);
  holds([[-1000, 3000], [1000, -3000]], [[0.75, 0.75], [0.25, 0.25]], 1e-11);
  t.match(thrown(() => matrixExponential([[800, 1], [1, 0]])),
    /^RangeError: matrixExponential: the result is too large/);
  holds([[-1e20, 1], [1, -1e20]], [[0, 0], [0, 0]], 0);
  holds([[0, -1e9], [1e9, 0]], [[Math.cos(1e9), -Math.sin(1e9)], [Math.sin(1e9), Math.cos(1e9)]], 1e-5);
  for (const A of [[[0, 1e17], [-1e17, 0]], [[0, 1e308], [-1e308, 0]], [[-1e18, 1e18], [1e18, -1e18]]]) {
    t.match(thrown(() => matrixExponential(A)), /^RangeError: matrixExponential: A is so large/);
  }
  t.end();
});

property('exp(A)*exp(-A) is the identity, and exp(A) the square of exp(A/2)', (n) => {
  const A = scale(filled(n, n), 10 ** (3.5 * random() - 3) / Math.sqrt(n + 1));
  const [E, half] = [A, scale(A, 0.5)].map((B) => matrixExponential(B));
  return [isNear(multiply(E, matrixExponential(scale(A, -1))), identity(n), 1e-12),
    isNear(multiply(half, half), E, 1e-13)];
}, 30);

test('linalg: a symmetric problem with B', (t) => {
  const A = [[2, 0], [0, 6]];
  t.ok(agree(symmetricEigen(A, { B: [[4, 0], [0, 2]] }).values, [0.5, 3]));
  t.match(thrown(() => symmetricEigen(A, { B: [[1, 2], [2, 1]] })), /^not-positive-definite: symmetricEigen: B must/);
  t.match(thrown(() => symmetricEigen(A, { B: [[2, 2], [2, 2]] })), /^not-positive-definite: symmetricEigen: B must/);
  t.match(thrown(() => symmetricEigen(A, { B: [[2, 1], [0, 2]] })), /^not-symmetric: symmetricEigen: B must/);
  t.match(thrown(() => symmetricEigen(A, { B: [[1]] })), /^RangeError: symmetricEigen: the shapes/);
  t.end();
});

property('eigenvalues alone are those of the pairs, and vectors are B-orthonormal', (n) => {
  const [G, H] = [filled(n, n), filled(n, n)];
  const [A, B] = [linalg.add(G, transpose(G)), linalg.add(multiply(H, transpose(H)), identity(n))];
  const { values, vectors } = symmetricEigen(A, { B });
  const V = linalg.stackColumns(vectors);
  const parts = (z) => [...z].flatMap(({ re, im }) => [re, im]);
  return [
    isNear(multiply(A, V), multiply(multiply(B, V), diagonal(values))),
    isNear(multiply(transpose(V), multiply(B, V)), identity(n)),
    isNear(linalg.symmetricEigenvalues(A, { B }), values)
    && isNear(linalg.symmetricEigenvalues(A), symmetricEigen(A).values),
    ...[A, G].map((X) => isNear(parts(linalg.eigenvalues(X)), parts(linalg.eigen(X).values))),
  ];
}, 15);
