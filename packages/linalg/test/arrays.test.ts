// Arithmetic, reductions, and parts of matrices.
import * as linalg from '@strided/linalg';
import { below, filled, integers, property, test } from './generated.ts';
import { agree, range, table, thrown } from './helpers.ts';
import * as plain from './plain-loops.ts';

const {
  Matrix,
  add,
  argmax,
  argmin,
  covariance,
  matrix,
  max,
  mean,
  min,
  multiply,
  norm,
  select,
  standardDeviation,
  subtract,
  sum,
  variance,
} = linalg;
const A = [[1, 2], [3, 4]];
const asFloats = ({ rows, columns, data }) => ({ rows, columns, data: Float32Array.from(data) });
const linesOf = (X,
  per) => (per === 'row' ? range(X.rows).map((i) => X.row(i)) : range(X.columns).map((j) => X.column(j)));
const total = (x) => x.reduce((a, b) => a + b, 0);

test('linalg: known values of arithmetic', (t) => {
  t.deepEqual(subtract(A, [1, 2], { per: 'column' }).toArray(), [[0, 0], [2, 2]]);
  t.deepEqual(subtract(A, [1, 2], { per: 'row' }).toArray(), [[0, 1], [1, 2]]);
  const M = matrix(A);
  t.equal(multiply(M, M, { into: M }), M);
  t.deepEqual(M.toArray(), [[7, 10], [15, 22]]);
  t.deepEqual([multiply([1, 1], A), multiply([1, 1], A, { transposeB: true })], [Float64Array.of(4, 6),
    Float64Array.of(3, 7)]);
  t.deepEqual([linalg.dot([1, 2], [3, 4]), linalg.trace(A), linalg.trace([]), linalg.dot([], [])], [11, 5, 0, 0]);
  t.deepEqual(linalg.outer([1, 2], [3, 4, 5]).toArray(), [[3, 4, 5], [6, 8, 10]]);
  t.deepEqual(linalg.map(A, (x, i, j) => 100 * x + 10 * i + j).toArray(), [[100, 201], [310, 411]]);
  t.deepEqual([...linalg.map([5, 6], (...args) => args.length + args[1])], [2, 3]);
  t.deepEqual([...linalg.divideElements([1, 0], 0)], [Infinity, NaN]);
  t.deepEqual(matrix(2, 3).setRow(0, [1, 2, 3]).setColumn(0, [4, 5]).setBlock(1, 1, [[6, 7]]).toArray(), [[4, 2, 3], [5,
    6, 7]]);
  t.deepEqual([linalg.stackRows([]), linalg.stackColumns([[1], [2]])], [matrix(0, 0), matrix([[1, 2]])]);
  t.end();
});

test('linalg: a guess that could be wrong is refused', (t) => {
  const M = matrix(A);
  const CASES = [
    [() => add(A, [1, 2]), /^RangeError: add: .*per: 'row'/],
    [() => add(A, [1, 2], { axis: 0 }), /^TypeError: add: .*per: 'column'/],
    [() => add(A, [1], { per: 'row' }), /^RangeError: add: the shapes/],
    [() => add(A, 1, { per: 'row' }), /^TypeError: add: b must be a flat array/],
    [() => add([1], [1], { per: 'row' }), /^TypeError: add: per needs a matrix/],
    [() => mean(A, 0), /^TypeError: mean: .*per: 'column'/],
    [() => mean(A, { per: 'columns' }), /^TypeError: mean: per must be 'row' or 'column'/],
    [() => multiply([1], [1]), /^TypeError: multiply: .*dot .*outer/],
    [() => multiply(A, [1, 2], { transposeB: true }), /^TypeError: multiply: a vector has no transpose/],
    [() => multiply(A, A, { into: A }), /^TypeError: multiply: into must be a Matrix or a Float64Array/],
    [() => add(A, A, { into: new Float64Array(4) }), /^RangeError: add: .*into has 4 elements/],
    [() => add(M, [[1, 2], [3, null]], { into: M }), /^TypeError: add: b\[1\]\[1\]/],
    [() => multiply(M, [[1], [2]], { into: M }), /^RangeError: multiply: .*into is 2 by 2/],
    [() => M.setRow(0, [9, '9']), /^TypeError: Matrix.setRow: x\[1\]/],
    [() => M.setColumn(0, [9]), /^RangeError: Matrix.setColumn/],
    [() => M.setBlock(1, 0, A), /^RangeError: Matrix.setBlock/],
    [() => argmin(A), /^TypeError: argmin: .*per/],
    [() => argmax([[1, 2], [NaN, 0]], { per: 'column' }), /^RangeError: argmax: a\[1\]\[0\] is NaN/],
    [() => mean([]), /^RangeError: mean: a must have an element/],
    [() => variance([[1, 2]], { per: 'column' }), /^RangeError: variance: each column of a must have at least 2/],
    [() => covariance([[1, 2]]), /^RangeError: covariance: X must have at least 2 samples/],
    [() => select(A, { rows: [-1] }), /^RangeError: select: rows\[0\]/],
    [() => select(A, { rows: [true] }), /^TypeError: select: rows\[0\]/],
    [() => select(A, { rows: 1 }), /^TypeError: select: rows must be a list/],
    [() => select(A, { columns: { from: 1, to: 3 } }), /^RangeError: select: columns.to/],
    [() => linalg.stackRows([A, [1]]), /^RangeError: stackRows: .*list\[1\] has 1 elements/],
    [() => linalg.map(A, () => '1'), /^TypeError: map: the function's result/],
    [() => linalg.trace([[1, 2]]), /^RangeError: trace: A must be square/],
  ];
  for (const [call, expected] of CASES) t.match(thrown(call), expected);
  t.deepEqual(M.toArray(), A, 'and nothing was written');
  t.end();
});

test('linalg: reductions at the edges', (t) => {
  t.equal(variance([1e9 + 1, 1e9 + 2, 1e9 + 3]), 1);
  t.equal(variance([1, 3], { population: true }), 1);
  t.deepEqual([sum([]), sum(matrix(0, 2), { per: 'column' }), mean(matrix(0, 2), { per: 'row' })], [0,
    new Float64Array(2), new Float64Array(0)]);
  t.deepEqual([[1, 2], [3]].map(mean), [1.5, 3], 'as a callback');
  for (const n of [4, 400, 5000]) {
    const repeated = (...values) => Float64Array.from(range(n), (i) => values[i % values.length]);
    t.deepEqual([mean(repeated(0.1)), variance(repeated(0.1)), mean(repeated(1.7e308))], [0.1, 0, 1.7e308],
      'constants');
    t.equal(sum(repeated(2 ** 1023, 2 ** 1023, -(2 ** 1023), -(2 ** 1023))), 0, 'no overflow on the way');
    for (const size of [1e300, 1e-300]) {
      t.ok(agree([standardDeviation(repeated(size, -size), { population: true })], [size], 1e-13));
      t.ok(agree(norm(matrix(1, n, repeated(size)), { per: 'row' }), [size * Math.sqrt(n)], 1e-13));
    }
    t.equal(variance(repeated(2 ** 52, 2 ** 52 + 1), { population: true }), 0.25, 'a mean that no double holds');
    t.equal(covariance(matrix(n, 1, repeated(2 ** 52, 2 ** 52 + 1)), { population: true }).data[0], 0.25);
    t.match(thrown(() => variance(repeated(1e300, 0))), /^RangeError: variance: the result is too large/);
    const spoiled = matrix(n / 2, 2, repeated(1, 2)).set(1, 0, NaN);
    for (const reduce of [sum, mean, variance, min, max, norm]) {
      t.deepEqual([...reduce(spoiled, { per: 'column' })].map(Number.isNaN), [true, false],
        `NaN spreads in ${reduce.name}`);
    }
    t.deepEqual([...covariance(spoiled).data], [NaN, NaN, NaN, 0]);
    const both = repeated(Infinity, -Infinity);
    t.deepEqual([min(both), max(both), sum(both), mean(repeated(1, Infinity)), argmin(both), argmax(both)], [-Infinity,
      Infinity, NaN, Infinity, 1, 0]);
  }
  t.end();
});

/** Integers make every sum exact, in any order. */
function reductionsAgree(X) {
  const spread = (x) => (x.length * total(x.map((v) => v * v)) - total(x) ** 2) / x.length / (x.length - 1);
  const least = (x) => x.reduce((a, b) => Math.min(a, b));
  const most = (x) => x.reduce((a, b) => Math.max(a, b));
  const shifted = add(X, 1e9);
  return [[X, shifted], [asFloats(X), asFloats(add(X, 1e6))], [X.toArray(), shifted.toArray()]].flatMap((
    [source, far],
  ) =>
    ['row', 'column'].flatMap((per) => {
      const lines = linesOf(X, per);
      const holds = (actual, f) => agree(actual, lines.map(f), 1e-13);
      return [
        holds(sum(source, { per }), total),
        holds(mean(source, { per }), (x) => total(x) / x.length),
        holds(min(source, { per }), least) && holds(max(source, { per }), most),
        holds(argmin(source, { per }), (x) => x.indexOf(least(x)))
        && holds(argmax(source, { per }), (x) => x.indexOf(most(x))),
        holds(norm(source, { per }), (x) => Math.sqrt(total(x.map((v) => v * v)))),
        holds(norm(source, 'one', { per }), (x) => total(x.map(Math.abs)))
        && holds(norm(source, 'infinity', { per }), plain.largest),
        lines[0].length < 2 || holds(variance(far, { per }), spread),
        sum(source) === total(X.data) && max(source) === most(X.data),
      ];
    })
  );
}

property('reductions agree with plain loops, also on a large offset',
  (M, N) => (M * N > 0 ? reductionsAgree(integers(M, N)) : []), 15);

test('linalg: reductions on both sides of each block and strip', (t) => {
  for (const [M, N] of [[2047, 3], [2100, 3], [4200, 33], [20, 1030]]) {
    t.ok(reductionsAgree(integers(M, N)).every(Boolean), `${M} by ${N}`);
  }
  t.end();
});

property('element-wise functions agree with plain loops, with any overlap of into', (M, N) => {
  const OPERATIONS = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiplyElements: (a, b) => a * b,
    divideElements: (a, b) => a / b,
  };
  return Object.entries(OPERATIONS).flatMap(([name, f]) => [undefined, 'row', 'column', 'number'].map((per) => {
    const all = filled(1, 3 * M * N + M + N).data;
    const part = (length, start = below(3) * below(M * N)) => all.subarray(start, start + length);
    const X = new Matrix(M, N, part(M * N));
    const others = { undefined: new Matrix(M, N, part(M * N)), row: part(M), column: part(N), number: 0.3 };
    const b = others[per];
    const second = (i, j) => ({ undefined: b.data?.[i * N + j], row: b[i], column: b[j], number: b })[per];
    const expected = matrix(M, N, (i, j) => f(X.get(i, j), second(i, j)));
    const options = { per: per === 'number' ? undefined : per };
    const into = below(3) ? new Matrix(M, N, part(M * N)) : X;
    const isSame = (actual) => agree(actual.data, expected.data, 0);
    return isSame(linalg[name](X, b, options)) && linalg[name](X, b, { ...options, into }) === into && isSame(into);
  }));
}, 15);

property('products agree with plain loops, with any transposes and overlap of into', (M, N) => {
  const K = 1 + below(30);
  return [false, true].flatMap((transposeA) => [false, true].map((transposeB) => {
    const all = filled(1, 6000).data;
    const part = (rows, columns, isTurned) =>
      new Matrix(...(isTurned ? [columns, rows] : [rows, columns]),
        all.subarray(below(3) * below(900)).subarray(0, rows * columns));
    const [X, Y, into] = [part(M, K, transposeA), part(K, N, transposeB), part(M, N)];
    const expected = plain.multiply(transposeA ? plain.transpose(X) : X, transposeB ? plain.transpose(Y) : Y);
    const options = { transposeA, transposeB };
    return plain.isNear(multiply(X, Y, options), expected)
      && plain.isNear(multiply(X, Y, { ...options, into }), expected);
  }));
}, 30);

property('a Gram matrix and a covariance are exactly symmetric', (M, N) => {
  const X = filled(M + 2, N);
  const centred = subtract(X, mean(X, { per: 'column' }), { per: 'column' });
  const results = [multiply(X, X, { transposeA: true }), multiply(X, X, { transposeB: true }),
    multiply(linalg.transpose(X), X), covariance(X)];
  return [
    ...results.map((G) => agree(G.data, plain.transpose(G).data, 0)),
    plain.isNear(results[0], plain.multiply(plain.transpose(X), X)),
    plain.isNear(results[1], plain.multiply(X, plain.transpose(X))),
    plain.isNear(linalg.scale(results[3], M + 1), plain.multiply(plain.transpose(centred), centred)),
    plain.isNear(covariance(add(X, 1e6)), results[3], 1e-9),
  ];
}, 30);

test('linalg: a large product reads floats a block at a time', (t) => {
  const X = integers(30000, 9);
  const [x, y] = [integers(9, 2), integers(30000, 1).data];
  const floats = asFloats(X);
  t.ok(plain.isNear(multiply(floats, x), plain.multiply(X, x), 0));
  t.ok(
    plain.isNear(multiply(floats, y, { transposeA: true, into: new Float64Array(9) }),
      plain.multiply(plain.transpose(X), y), 0),
  );
  t.ok(plain.isNear(multiply(floats, floats, { transposeA: true }), plain.multiply(plain.transpose(X), X), 0));
  t.end();
});

property('selecting and stacking undo each other', (M, N) => {
  const X = filled(M, N);
  const [i, j] = [below(M), below(N)];
  const order = range(M).reverse();
  const isX = (Y) => plain.isNear(Y, X, 0);
  return [
    isX(linalg.stackRows([select(X, { rows: { to: i } }), select(X, { rows: { from: i } })])),
    isX(linalg.stackColumns([select(X, { columns: range(j) }), ...range(N).slice(j).map((k) => X.column(k))])),
    plain.isNear(select(X, { rows: Int32Array.from(order) }),
      matrix(M, N, table(M, N, (r, c) => X.get(order[r], c)).flat()), 0),
    agree(linalg.diagonalOf(X), range(Math.min(M, N)).map((k) => X.get(k, k))),
  ];
}, 20);
