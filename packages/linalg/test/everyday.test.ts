import * as linalg from '@strided/linalg';
import { largeTest, sampledRuns } from '../../../tools/testing/harness/depth.ts';
import { below, filled, integers, property, random, test, testOfTypeScript } from './generated.ts';
import { agree, range, thrown } from './helpers.ts';
import { isNear } from './plain-loops.ts';

const { abs, add, addToDiagonal, clip, covariance, determinant, divideElements, exp, linspace, log, map, matrix } =
  linalg;
const { mean, multiply, multiplyElements, select, solve, sqrt, subtract, sum, transpose, vector } = linalg;

const SPECIAL = [0, -0, 1, -1, NaN, Infinity, -Infinity, 5e-324, -5e-324, 2 ** -1022, Number.MAX_VALUE,
  -Number.MAX_VALUE];

/** The most doubles that lie between a result and `Math`'s. A special value must be the same. */
function roundingsOff(actual, x, f) {
  const [ours, theirs] = [actual, Float64Array.from(x, (element) => f(element))];
  const [a, b] = [ours, theirs].map(({ buffer }) => new BigInt64Array(buffer));
  return theirs.reduce((most, value, k) => {
    if (Object.is(ours[k], value)) return most;
    return Number.isFinite(value) ? Math.max(most, Math.abs(Number(a[k] - b[k]))) : Infinity;
  }, 0);
}

test('linalg: exp and log are within two roundings of Math, over the whole range', (t) => {
  const drawn = (draw) => [...SPECIAL, ...range(sampledRuns(20_000) + 1).map(draw)];
  const signed = () => 2 * random() - 1;
  const anySize = () => 2 ** (2098 * random() - 1074);
  const forExp = [() => 750 * signed(), signed, () => signed() * anySize(), () => -708 - 38 * random(),
    () => 709.78 + signed() / 100, () => Math.LN2 * (below(2000) - 999.5 + 1e-9 * signed())];
  const forLog = [anySize, () => 2 * random(), () => 1 + signed() * 2 ** -below(53), () => 5e-324 * below(1e9),
    () => Math.SQRT2 * 2 ** (below(9) - 4) * (1 + 1e-9 * signed()), signed];
  for (const [ours, theirs, draws] of [[exp, Math.exp, forExp], [log, Math.log, forLog]]) {
    const worst = draws.map(drawn).map((x) => roundingsOff(ours(x), x, theirs));
    t.ok(worst.every((roundings) => roundings <= 2), `${ours.name}: ${worst}`);
  }
  const many = (x) => range(500).flatMap(() => x);
  t.deepEqual([...log(many([0, -1, 1]))], many([-Infinity, NaN, 0]));
  t.deepEqual([...exp(many([-745, 710, 0, -746]))], many([5e-324, Infinity, 1, 0]));
  t.end();
});

property('each function of an element works on any shape, and in place', (M, N) => {
  const A = filled(M, N, () => SPECIAL[below(60)] ?? 8 * random() - 4);
  const clipped = (a, options) => clip(a, { min: -1, max: 2, ...options });
  const PAIRS = [[exp, Math.exp, 2], [log, Math.log, 2], [sqrt, Math.sqrt, 0], [abs, Math.abs, 0], [clipped,
    (x) => (x < -1 ? -1 : x > 2 ? 2 : x), 0], [(a, options) => map(a, Math.sin, options), Math.sin, 0], [
    (a, options) => add(3, a, options),
    (x) => 3 + x,
    0,
  ], [(a, options) => subtract(3, a, options), (x) => 3 - x, 0], [(a, options) => multiplyElements(3, a, options),
    (x) => 3 * x, 0], [(a, options) => divideElements(3, a, options), (x) => 3 / x, 0]];
  return PAIRS.flatMap(([ours, theirs, roundings]) => {
    const into = matrix(A);
    // This vector and its target lie one element apart.
    const shared = Float64Array.of(0, ...A.data);
    const shifted = ours(shared.subarray(1), { into: shared.subarray(0, M * N) });
    return [ours(A).data, ours(into, { into }).data, shifted.slice()].map((y) =>
      roundingsOff(y, A.data, theirs) <= roundings
    );
  });
}, 30);

largeTest(test, 'linalg: exp of an array in several parts', (t) => {
  const x = linspace(-5, 5, 600_001);
  t.ok(exp(x).every((y, k) => Math.abs(y / Math.exp(x[k]) - 1) < 5e-16));
  t.end();
});

testOfTypeScript('linalg: everyday arrays', (t) => {
  const KNOWN = [
    [linspace(0, 1, 3), [0, 0.5, 1]],
    [linspace(5, 9, 1), [5]],
    [linspace(5, 9, 0), []],
    [select(linspace(0, 1, 11), [3, 10]), [0.3, 1]],
    [linspace(-1e308, 1e308, 3), [-1e308, 0, 1e308]],
    [vector(2), [0, 0]],
    [vector(2, 7), [7, 7]],
    [vector(2, (...args) => args.length), [1, 1]],
    [matrix(1, 2, 7).data, [7, 7]],
    [select([5, 6, 7], { from: 1, to: 2 }), [6]],
    [select([], []), []],
    [clip([-5, NaN, 5], { min: 0 }), [0, NaN, 5]],
    [clip([-5, NaN, 5], { max: 0 }), [-5, NaN, 0]],
    [addToDiagonal([[1, 2, 3], [4, 5, 6]], [10, 20]).data, [11, 2, 3, 4, 25, 6]],
    [mean([[1, 10], [3, 20]], { per: 'column', weights: [3, 1] }), [1.5, 12.5]],
    [mean([[1, 10], [3, 20]], { per: 'row', weights: [2, 1] }), [4, 26 / 3]],
    [[mean([1, NaN, 3], { weights: [1e308, 0, 1e308] })], [2]],
    [covariance([[0], [4]], { weights: [3, 1], population: true }).data, [3]],
    [covariance([[0], [NaN], [4]], { weights: [3, 0, 1] }).data, [8]],
    [sum([[1e308, 1e308, -1e308], [1, 2, 3]], { per: 'row' }), [1e308, 6]],
  ];
  for (const [actual, expected] of KNOWN) t.deepEqual([...actual], expected);
  t.ok(agree(covariance([[0.1], [4.1]], { weights: [1e32, 1] }).data, [8]), 'a heavy weight');

  const A = matrix([[1, 2], [3, 4]]);
  t.deepEqual([...addToDiagonal(A, A.data.subarray(0, 2), { into: A }).data], [2, 2, 3, 6]);
  t.match(thrown(() => map(A, (x) => (x > 2 ? JSON.parse('{') : 0), { into: A })), /SyntaxError/);
  t.deepEqual([...A.data], [2, 2, 3, 6], 'a function that throws leaves into as it was');

  const REFUSALS = [
    [() => clip([1], { min: 2, max: 1 }), /^RangeError: clip: min must be at most max/],
    [() => clip([1], { min: NaN }), /^RangeError: clip: min/],
    [() => clip([1], 0, 1), /^TypeError: clip: options must be an object, \{ min, max, into \}/],
    [() => subtract(1, ['a']), /^TypeError: subtract: b\[0\] must be a number/],
    [() => subtract(1, [[1]], { per: 'row' }), /^TypeError: subtract: per needs a matrix/],
    [() => linspace(0, Infinity, 2), /^RangeError: linspace: to must be finite/],
    [() => vector(2, [1, 2]), /^TypeError: vector: value must be a number or a function/],
    [() => select([1, 2], [2]), /^RangeError: select: indices\[0\]/],
    [() => addToDiagonal(A, [1]), /^RangeError: addToDiagonal: the shapes do not fit/],
    [() => mean([1, 2], { weights: [1, -1] }), /^RangeError: mean: weights\[1\] must be at least 0/],
    [() => mean([1, 2], { weights: [0, 0] }), /^RangeError: mean: there must be a weight above 0/],
    [() => mean(A, { per: 'row', weights: [1] }), /^RangeError: mean: the shapes do not fit/],
    [() => covariance(A, { weights: [1, 0] }), /^RangeError: covariance: .*2 samples with a weight above 0/],
  ];
  for (const [call, pattern] of REFUSALS) t.match(thrown(call), pattern);
  t.end();
});

property('a whole weight counts as so many copies of its sample', (M, N) => {
  const X = add(integers(9 * M + 1, N + 1), 1e9);
  const weights = range(X.rows).map((i) => (i === 0 ? 1 : below(4)));
  const copies = select(X, { rows: weights.flatMap((count, i) => range(count).fill(i)) });
  const means = mean(copies, { per: 'column' });
  const [total, squares] = [sum(weights), sum(weights.map((weight) => weight * weight))];
  const spread = covariance(copies, { population: true });
  return [
    agree(mean(X, { per: 'column', weights }), means),
    agree(mean(transpose(X), { per: 'row', weights }), means),
    agree([mean(X, { weights: matrix(X.rows, X.columns, (i) => weights[i]) })], [mean(means)]),
    isNear(covariance(X, { weights, population: true }), spread, 1e-12),
    total === weights[0]
    || isNear(covariance(X, { weights }), linalg.scale(spread, total / (total - squares / total)), 1e-12),
  ];
}, 30);

property('a triangle is solved without factors, in any units', (n) => {
  const units = range(n).map(() => 2 ** (n % 2 * below(100)));
  const L = matrix(n, n, (i, j) => units[i] * (i === j ? (below(2) ? 1 : -2) : i > j ? (random() - 0.5) / n : 0));
  const X = filled(n, 2);
  const product = range(n).reduce((total, i) => total * L.get(i, i) / units[i], 1);
  const even = divideElements(L, units, { per: 'row' });
  return [
    isNear(solve(L, multiply(L, X)), X, 1e-12),
    isNear(solve(transpose(even), multiply(even, X, { transposeA: true })), X, 1e-12),
    determinant(even) === product,
    n === 0 || /^singular/.test(thrown(() => solve(matrix(L).set(n >> 1, n >> 1, 0), X))),
  ];
}, 30);
