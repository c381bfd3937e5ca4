import * as linalg from '@strided/linalg';
import { rounded } from '../../../tools/testing/suites/decompositions.ts';
import { test } from './generated.ts';
import { range, thrown } from './helpers.ts';

const {
  Matrix,
  cholesky,
  determinant,
  eigen,
  leastSquares,
  matrix,
  nearest,
  polynomialFit,
  solve,
} = linalg;

test('linalg: solve', (t) => {
  t.deepEqual(solve([[2, 1], [4, 3]], [5, 13]), Float64Array.of(1, 3));
  t.deepEqual(solve([[4, 2], [2, 6]], Int32Array.of(5, 5)), Float64Array.of(1, 0.5));
  t.deepEqual(solve([[2, 1], [4, 3]], [[5], [13]]), matrix([[1], [3]]), 'a matrix for a matrix');
  t.deepEqual(rounded(solve(linalg.diagonal([1e-20, 1e20]), [1e-20, 2e20])), [1, 2], 'units do not matter');
  t.deepEqual(rounded(solve([[1e20, 1, 2], [1e20, 3, 1], [0, 1, 1]], [4, 5, 2]).slice(1)), [1, 1],
    'nor does a huge column with a zero');
  const repeated = range(40).map((i) => range(40).map((j) => ((i % 39 + 1) * (j + 3) ** 2 + (i % 39) ** 3 * j) % 101));
  for (const A of [[[3, 1, 4], [7, 5, 2], [10, 6, 6]], repeated, [[1, 0], [1, 0]], [[0]]]) {
    for (const name of ['solve', 'inverse', 'lu']) {
      t.match(thrown(() => linalg[name](A, name === 'solve' ? A.map(() => 17) : undefined)),
        new RegExp(`^singular: ${name}: .*leastSquares`));
    }
    t.ok(Number.isFinite(determinant(A)), 'but determinant does not throw');
  }
  for (const n of [70, 72]) {
    const growing = range(n).map((i) => range(n).map((j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0)));
    const x = range(n).map((i) => (i % 7) / 10);
    t.deepEqual(rounded(solve(growing, linalg.multiply(growing, x))), x, "Wilkinson's matrix, on which pivots double");
    t.deepEqual(rounded([determinant(growing) / 2 ** (n - 1)]), [1]);
  }
  t.match(thrown(() => solve([[1e-300]], [1e300])), /^RangeError: solve: the result is too large/);
  t.end();
});

test('linalg: determinants and factors', (t) => {
  t.deepEqual(rounded([determinant(linalg.diagonal([1e300, 1e300, 1e-300, -3e-300]))]), [-3], 'no overflow on the way');
  t.deepEqual([determinant(linalg.diagonal([1e300, 1e300])), determinant([]), determinant([[5e-324]])], [Infinity, 1,
    5e-324]);
  const { sign, logDeterminant } = linalg.lu([[0, 1e300], [1e300, 0]]);
  t.deepEqual(rounded([sign, logDeterminant / Math.LN10]), [-1, 600]);
  const factors = cholesky([[4, 2], [2, 10]]);
  t.deepEqual(factors.L.toArray(), [[2, 0], [1, 3]]);
  factors.L.data.fill(7);
  t.deepEqual(rounded([...factors.solve([6, 12]), Math.exp(factors.logDeterminant)]), [1, 1, 36], 'L is a copy');
  t.match(thrown(() => cholesky([[1, 2], [2, 1]])), /^not-positive-definite: cholesky: .*2 by 2/);
  t.match(thrown(() => cholesky([[1, 1], [1, 1 + 2 ** -52]]).solve([1, 2])), /^singular/);
  for (const name of ['cholesky', 'symmetricEigen']) {
    t.match(thrown(() => linalg[name]([[2, 1], [0.9, 2]])),
      /^not-symmetric: .*A\[1\]\[0\] is 0.9, and A\[0\]\[1\] is 1/);
    t.equal(thrown(() => linalg[name]([[2, 0.3], [0.1 + 0.2, 2]])), 'nothing', 'rounding is allowed');
  }
  t.end();
});

test('linalg: fits', (t) => {
  const c = [5, 10, 15, 20, 25, 35];
  const b = [12, 19, 33, 38, 52, 69];
  const A = c.map((x) => [1, x, 32 + 1.8 * x]);
  const { x, rank, squaredResidual } = leastSquares(A, b);
  const line = polynomialFit(c, b, 1);
  t.equal(rank, 2);
  t.deepEqual(rounded([...linalg.multiply(A, x), squaredResidual]),
    rounded([...line.predict(c), line.squaredResidual]));
  t.deepEqual(rounded([32 * x[0] + 1.8 * x[1] - x[2]]), [0], 'and it has the least norm');
  const times = range(11).map((i) => 1.7e12 + 60_000 * i);
  const cubic = range(11).map((i) => i ** 3 - 12 * i * i + 30 * i + 50);
  t.ok(polynomialFit(times, cubic, 3).predict(times).every((y, i) => Math.abs(y - cubic[i]) < 1e-9), 'timestamps');
  for (const [columns, expected] of [[(time) => [1, time], 2], [(time) => [1, time, time], 2]]) {
    const fit = leastSquares(times.map(columns), range(11));
    t.deepEqual([fit.rank, fit.squaredResidual < 1e-12], [expected, true], 'timestamps do not hide a column of ones');
  }
  t.deepEqual(rounded(polynomialFit([0, 1, 2, 3], [1, 6, 17, 34], 2).coefficients), [1, 2, 3]);
  t.deepEqual(rounded([polynomialFit([7, 7], [1, 2], 0).predict(9)]), [1.5]);
  t.deepEqual(rounded(leastSquares([[1], [1]], [[1, 0], [3, 0]]).squaredResidual), [2, 0]);
  t.match(thrown(() => polynomialFit([7, 7, 7], [1, 2, 4], 1)), /^singular: polynomialFit: degree 1 needs 2 distinct/);
  t.end();
});

test('linalg: eigenvalues, ranks and components', (t) => {
  const parts = (z) => rounded([...z].flatMap(({ re, im }) => [re, im]));
  const { values, vectors } = eigen([[0, -4, 0], [1, 0, 0], [0, 0, -3]]);
  t.deepEqual(parts(values), [-3, 0, 0, 2, 0, -2]);
  t.deepEqual(vectors.map(parts), [[0, 0, 0, 0, 1, 0],
    ...[-1, 1].map((sign) => rounded([2, 0, 0, sign, 0, 0].map((x) => x / Math.sqrt(5))))]);
  t.ok([...eigen(range(30).map(() => range(30).fill(1))).values].every(({ im }) => im === 0),
    'a symmetric matrix has real values');
  t.deepEqual([linalg.rank([[1, 0], [0, 1e-9]]), linalg.rank([[1, 0], [0, 1e-9]], { tolerance: 1e-6 })], [2, 1]);
  t.deepEqual([linalg.condition([[1, 0], [0, 0]]), linalg.norm([[0, 2], [-3, 0]], 'two')], [Infinity, 3]);
  const { mean, components, variances, totalVariance, transform } = linalg.pca([[1, 5], [-7, 5], [-3, 6], [-3, 4]], 1);
  t.deepEqual(rounded([...mean, ...components[0], 3 * variances[0], 3 * totalVariance]), [-3, 5, 1, 0, 32, 34]);
  t.deepEqual([rounded(transform([0, 9])), transform([[0, 9], [1, 1]]).rows], [[3], 2]);
  t.end();
});

test('linalg: a result owns its memory, and factors outlast later calls', (t) => {
  const A = [[4, 1, 0], [1, 3, 1], [0, 1, 2]];
  const factors = linalg.lu(A);
  const expected = [...factors.solve([1, 2, 3])];
  const { values, vectors } = linalg.symmetricEigen(A);
  const { U, S, V } = linalg.svd(A);
  const results = [values, ...vectors, U.data, S, V.data, linalg.inverse(A).data, factors.solve([1, 2, 3])];
  t.deepEqual(results.filter((array) => array.buffer.byteLength !== array.byteLength), []);
  for (let k = 1; k < 500; k++) linalg.inverse([[k, 1], [0, k]]);
  t.deepEqual([...factors.solve([1, 2, 3])], expected);
  t.end();
});

test('linalg: neighbours', (t) => {
  const points = [[0, 5], [0, 0], [9, 0]];
  t.deepEqual(nearest([1, 0], points, 3, { metric: 'cosine' }), {
    indices: [2, 0, 1],
    distances: Float64Array.of(0, 1, 1),
  });
  t.deepEqual(nearest([[9, 1], [0, 0]], points, 9).map(({ indices }) => indices), [[2, 1, 0], [1, 0, 2]]);
  t.deepEqual(nearest([0], [[3e-200], [1e300], [1e-200]], 3).indices, [2, 0, 1], 'at any magnitude');
  t.deepEqual([nearest([1, 0], points, 0).indices, nearest([1], [], 2).indices, nearest([], points, 2)], [[], [], []]);
  t.end();
});

test('linalg: a Matrix', (t) => {
  const A = matrix(2, 2, [1, NaN, -0, -Infinity]);
  const stored = '{"type":"Matrix","version":1,"rows":2,"columns":2,"data":[1,"NaN","-0","-Infinity"]}';
  t.deepEqual(Object.keys(A), ['rows', 'columns', 'data']);
  t.equal(JSON.stringify(A), stored, 'version 1 of its JSON');
  for (const copy of [JSON.parse(stored), structuredClone(A)]) {
    t.deepEqual(matrix(copy).toArray(), [[1, NaN], [-0, -Infinity]]);
  }
  t.notEqual(matrix(A).data, A.data);
  t.equal(String(matrix([[1, 20.5], [-3, 4]]).set(1, 1, 1 / 3)), 'Matrix 2 by 2\n   1      20.5\n  -3  0.333333');
  t.equal(String(linalg.identity(100)).split('\n').length, 10, 'a large one is cut short');
  const get = (i, j) => 2 * i + j;
  for (const source of [[Float32Array.of(0, 1), [2, 3]], { rows: 2, columns: 2, data: Int8Array.of(0, 1, 2, 3) }, {
    rows: 2,
    columns: 2,
    get,
  }, { shape: [2, 2], get }]) {
    t.deepEqual(matrix(source), new Matrix(2, 2, Float64Array.of(0, 1, 2, 3)));
  }
  const spread = [linalg.multiply([[NaN]], [1])[0], linalg.add([NaN], [1])[0], linalg.norm([[NaN, 1], [1, 1]], 'two'),
    linalg.distances([[NaN]], [[1]]).get(0, 0)];
  t.ok(spread.every(Number.isNaN), 'NaN spreads through arithmetic');
  t.end();
});

test('linalg: errors name the function, the argument and the place', (t) => {
  const I = [[1, 0], [0, 1]];
  const CASES = [
    [() => polynomialFit(range(5), [10, 12, 14, 16, null], 1),
      'TypeError: polynomialFit: y[4] must be a number, but is null'],
    [() => leastSquares(I, [1, '2']), "TypeError: leastSquares: b[1] must be a number, but is '2'"],
    [() => linalg.svd([[1, 2], new Array(2)]), 'TypeError: svd: A[1][0] must be a number, but is undefined'],
    [() => linalg.inverse('I'), "TypeError: inverse: A must be a matrix, but is 'I'"],
    [() => linalg.inverse([1, 2]), 'TypeError: inverse: A must be a matrix, such as'],
    [() => linalg.svd(I, { ful: true }), "TypeError: svd: an option must be 'full', but is 'ful'"],
    [() => linalg.norm(I, 'three'), 'TypeError: norm: kind must be one of'],
    [() => nearest([1, 0], I, 1, { metric: 'city' }), 'TypeError: nearest: metric must be'],
    [() => matrix([[1, 2], [3]]), 'RangeError: matrix: source[1] has 1 elements, but source[0] has 2'],
    [() => solve(I, [1, 2, 3]), 'RangeError: solve: the shapes do not fit: A is 2 by 2, and b has 3 elements'],
    [() => linalg.add(I, [[1, 2]]), 'RangeError: add: the shapes do not fit: a is 2 by 2, and b is 1 by 2'],
    [() => determinant([[1, 2]]), 'RangeError: determinant: A must be square, but is 1 by 2'],
    [() => eigen([[1, 2], [NaN, 4]]), 'RangeError: eigen: A[1][0] must be finite, but is NaN'],
    [() => nearest([1], { rows: 2, columns: 1, data: Float32Array.of(1, Infinity) }, 1),
      'RangeError: nearest: points[1][0] must be finite'],
    [() => matrix({ type: 'Matrix', version: 2, rows: 0, columns: 0, data: [] }),
      'RangeError: matrix: source.version must be 1'],
    [() => linalg.pca(I, 3), 'RangeError: pca: k must be at most 2'],
    [() => matrix(I).get(0, 2), 'RangeError: Matrix.get: column must be at least 0 and below 2'],
  ];
  for (const [call, expected] of CASES) t.equal(thrown(call).slice(0, expected.length), expected);
  t.end();
});
