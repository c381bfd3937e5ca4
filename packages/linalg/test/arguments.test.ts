// What linalg takes, and what it refuses.
import * as linalg from '@strided/linalg';
import { FUNCTIONS, callsOf } from './calls.ts';
import { testOfTypeScript as test } from './generated.ts';
import { range, thrown } from './helpers.ts';

const { Matrix, cholesky, inverse, leastSquares, matrix, multiply, symmetricEigen } = linalg;
const A = [[2, 1], [1, 2]];
const b = [1, 2];

const CALLS = callsOf(A, b);

/** A number after these would be NumPy's `axis`. */
const REDUCTIONS = ['argmax', 'argmin', 'max', 'mean', 'min', 'standardDeviation', 'sum', 'variance'];

test('linalg: a matrix of one row or one column is a vector', (t) => {
  const x = [1, 2, 4];
  const forms = [[x], x.map((element) => [element]), matrix([x]), { rows: 3, columns: 1, get: (i) => x[i] }, {
    rows: 1,
    columns: 3,
    get: (_, j) => x[j],
  }, { dims: [1, 3], data: Float32Array.from(x) }];
  const results = (v) =>
    JSON.stringify([linalg.dot(v, v), linalg.outer(v, v), linalg.diagonal(v), linalg.regression(x, v, { weights: v }),
      linalg.polynomialFit(v, v, 1).predict(v), matrix(3, 3).setRow(0, v).setColumn(1, v), linalg.solveBanded([v], x),
      linalg.add(matrix(2, 3), v, { per: 'column' })]);
  for (const form of forms) t.equal(results(form), results(x));
  t.end();
});

test('linalg: a refusal names the function that was meant', (t) => {
  const tall = [[1], [2]];
  const CASES = [
    [() => linalg.diagonal(A), /^TypeError: diagonal: .*diagonalOf/],
    [() => linalg.dot(A, A), /^TypeError: dot: .*multiply/],
    [() => multiply(A, 2), /^TypeError: multiply: .*scale/],
    [() => multiply(2, A), /^TypeError: multiply: .*scale/],
    [() => linalg.solve(tall, b), /^RangeError: solve: .*leastSquares/],
    [() => inverse(tall), /^RangeError: inverse: .*pseudoInverse/],
    [() => linalg.trace(tall), /^RangeError: trace: .*diagonalOf/],
    [() => linalg.variance(b, { ddof: 0 }), /^TypeError: variance: .*population: true/],
    [() => linalg.covariance(A, { ddof: 0 }), /^TypeError: covariance: .*population: true/],
    [() => linalg.solveBanded([[0, 1], [2, 2], [1, 0]], b), /^RangeError: solveBanded: .*SciPy.*no padding/],
    [() => linalg.rank(A, 1e-6), /^TypeError: rank: options must be an object, \{ tolerance \}/],
  ];
  for (const [call, expected] of CASES) t.match(thrown(call), expected);
  t.end();
});

test('linalg: advice works when it is followed', (t) => {
  const followed = (a) =>
    new Function('a', `return ${/Pass (.*?)\.(?: It|$)/.exec(thrown(() => linalg.mean(a)))[1]}`)(a);
  const arrow = (values, list) => ({
    nullCount: list.filter((x) => x === null).length,
    data: [{ values }],
    toArray: () => values,
    [Symbol.iterator]: () => list.values(),
  });
  const tensor = (...data) => ({ dims: [1, data.length], data: Float32Array.from(data) });
  const CASES = [
    [arrow(Float64Array.of(10, 20), [10, 20]), 15],
    [arrow(BigInt64Array.of(10n, 20n), [10n, 20n]), 15],
    [linalg.eigen([[2]]).vectors[0], 1],
    [linalg.eigen([[2, 0], [0, 1]]).vectors, 0.5],
    [[tensor(1, 2), tensor(3, 6)], 3],
    [[{ arraySync: () => [1, 5] }], 3],
    [{ dims: [2, 1], data: BigInt64Array.of(1n, 2n), tolist: () => [[1n], [2n]] }, 1.5],
    [BigInt64Array.of(1n, 2n), 1.5],
    [new Set(b), 1.5],
  ];
  for (const [source, expected] of CASES) t.equal(linalg.mean(followed(source)), expected);
  for (const [values, list] of [[Float64Array.of(10, 0, 20), [10, null, 20]], [BigInt64Array.of(1n, 0n), [1n, null]]]) {
    t.match(thrown(() => linalg.mean(followed(arrow(values, list)))), /a\[1\] must be a number, but is null/);
  }
  t.end();
});

test('linalg: no argument is ignored', (t) => {
  t.deepEqual(Object.keys(CALLS).sort(), FUNCTIONS.toSorted());
  const M = matrix(A);
  const calls = [
    ...Object.entries(CALLS).map(([name, args]) => [name, linalg[name].bind(null, ...args)]),
    ['lu.solve', linalg.lu(A).solve.bind(null, b)],
    ['cholesky.solve', cholesky(A).solve.bind(null, b)],
    ['transform', linalg.pca(A, 1).transform.bind(null, b)],
    ['predict', linalg.polynomialFit(b, b, 1).predict.bind(null, 1)],
    ['Matrix.get', M.get.bind(M, 0, 0)],
    ['Matrix.row', M.row.bind(M, 0)],
    ['matrix', matrix.bind(null, 1, 2, b)],
  ];
  const refused = [[A], ['one'], [null], [true], [{ weights: b }], [undefined, A], [5, b], [0, [A], A]];
  const taken = [[], [undefined], [0, [A]], ['key', { key: A }], [A, new Set([A])], ['key', new Map([['key', A]])]];
  for (const [name, call] of calls) {
    t.ok(refused.every((more) => thrown(() => call(...more)).startsWith(`TypeError: ${name}: `)), `${name} refuses`);
    t.ok(taken.every((more) => thrown(() => call(...more)) === 'nothing'), 'but may be a callback');
    t.equal(thrown(() => call(7)) === 'nothing', !REDUCTIONS.includes(name), 'a number passes, but in a reduction');
  }
  t.match(thrown(() => leastSquares(A, b, { weights: b })),
    /^TypeError: .*an option must be 'tolerance', but is 'weights'/);
  for (const other of [A, [], matrix(A), new Map(), 'lower']) {
    t.match(thrown(() => symmetricEigen(A, other)), /^TypeError/);
  }
  t.match(thrown(() => cholesky(A, { symmetrize: 1 })), /^TypeError: cholesky: symmetrize must be true or false/);
  t.match(thrown(() => leastSquares(A, b, { tolerance: -1 })), /^RangeError: leastSquares: tolerance/);
  t.deepEqual([A, A, A].reduce(multiply).toArray(), [[14, 13], [13, 14]]);
  t.deepEqual([Array.from([A], inverse), [A].map(cholesky)[0].L], [[inverse(A)], cholesky(A).L]);
  for (const name of ['eigenvalues', 'svd', 'rank', 'trace']) t.doesNotThrow(() => Array.from([A, A], linalg[name]));
  t.doesNotThrow(() => new Set([A]).forEach(symmetricEigen));
  t.end();
});

test('linalg: an object with a get is read through it', (t) => {
  const data = Float64Array.of(1, 3, 2, 4);
  const get = (i, j) => data[i + 2 * j];
  class ByColumns extends Matrix {
    get = get;
  }
  for (const source of [{ rows: 2, columns: 2, data, get }, new ByColumns(2, 2, data)]) {
    t.deepEqual([matrix(source).toArray(), multiply(source, [1, 0])], [[[1, 2], [3, 4]], Float64Array.of(1, 3)]);
    t.deepEqual(linalg.nearest([1, 2], source, 1).distances, Float64Array.of(0));
  }
  t.match(thrown(() => matrix({ shape: [-1, 2], get })), /^RangeError: matrix: source.shape\[0\]/);
  t.end();
});

test('linalg: tensors, copies and JSON as input', (t) => {
  const data = Float32Array.of(1, 2, 3, 4);
  const rows = [[1, 2], [3, 4]];
  const matrices = [
    { dims: [2, 2], data, type: 'float32' },
    { _size: [2, 2], _data: rows },
    { rows: 2, columns: 2, data: rows.map((row) => Float64Array.from(row)) },
    JSON.parse(JSON.stringify(rows.map((row) => Float64Array.from(row)))),
  ];
  for (const source of matrices) t.deepEqual(linalg.scale(source, 1), matrix(rows));
  const vectors = [{ dims: [4], data }, { _size: [4], _data: [...data] }, { shape: [4], get: (i) => i + 1 },
    JSON.parse(JSON.stringify(data))];
  for (const source of vectors) t.deepEqual(linalg.scale(source, 1), Float64Array.from(data));
  t.match(thrown(() => inverse({ dims: [1, 2, 2], data })),
    /^TypeError: inverse: A.dims must have one or two dimensions/);
  t.match(thrown(() => inverse({ dims: [1, 1], data: Uint16Array.of(15360), type: 'float16' })),
    /^TypeError: .*bit patterns/);
  t.match(thrown(() => inverse({ dims: [3, 3], data })), /^RangeError: inverse: A is 3 by 3, but its data has 4/);
  t.match(thrown(() => inverse({ dims: [1, 1], data: BigInt64Array.of(1n) })),
    /^TypeError: inverse: A must be a matrix/);
  for (const source of [{}, { 0: 1, 2: 3 }, { 0: 1, length: 1 }]) {
    t.match(thrown(() => linalg.sum(source)), /^TypeError/);
  }
  t.end();
});

test('linalg: a refusal describes what it was given', (t) => {
  class Tensor {
    arraySync() {}
  }
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  t.match(thrown(() => inverse(new Tensor())), /is an instance of Tensor\. Pass A\.arraySync\(\)/);
  t.match(thrown(() => inverse({ rows: 1, cols: 1, data: [1] })), /the keys rows, cols, data\. Pass \{ rows, columns/);
  t.match(thrown(() => inverse(Promise.resolve(A))), /Promise\. Await it/);
  t.match(thrown(() => linalg.diagonal(new Set(b))), /Set\. Pass Array\.from/);
  t.match(thrown(() => inverse([[{ re: 1, im: 0 }]])),
    /A\[0\]\[0\] must be a number, but is an object with the keys re, im/);
  t.match(thrown(() => linalg.scale(b, Object.create(null))), /an object without keys/);
  t.match(thrown(() => linalg.scale(b, proxy)), /^TypeError: scale: factor must be a number, but is an object$/);
  t.end();
});

test('linalg: a shape that cannot be held is refused by name', (t) => {
  const long = new Float64Array(1e6);
  const column = new Matrix(1e6, 1, long);
  const CASES = {
    identity: [1e6],
    diagonal: [long],
    matrix: [1e6, 1e6],
    multiply: [column, new Matrix(1, 1e6, long)],
    distances: [column, column],
    qr: [column, { full: true }],
    svd: [column, { full: true }],
    nullSpace: [new Matrix(1, 1e6, long)],
    inverse: [{ shape: [1e6, 1e6], get: () => 1 }],
    leastSquares: [matrix(0, 1e6), matrix(0, 1e6)],
  };
  for (const [name, args] of Object.entries(CASES)) {
    t.match(thrown(() => linalg[name](...args)), new RegExp(`^RangeError: ${name}: a matrix of 1000000 by 1000000`));
  }
  t.match(thrown(() => new Matrix(1e6, 1e6)), /^RangeError: Matrix: a matrix of 1000000 by 1000000/);
  t.end();
});

test('linalg: an empty shape costs nothing, or is refused by name', (t) => {
  const shapes = [1e9, 1e15].flatMap((n) => [[n, 0], [0, n]]);
  const sources = shapes.flatMap((
    [rows, columns],
  ) => [new Matrix(rows, columns), { shape: [rows, columns], get: () => 0 }]);
  for (
    const [name, [, second, ...rest]] of Object.entries(CALLS).filter(([name, args]) =>
      args.includes(A) && !/^stack|regression|addToDiagonal/.test(name)
    )
  ) {
    // Memory that is only reserved would be filled by an answer of 1e9 numbers, so those shapes are left to 1e15.
    const cheap = sources.filter((source) => (source.columns ?? source.shape[1]) !== 1e9);
    const others = Array.isArray(second) ? [matrix(0, 0), ...cheap] : [name === 'pca' ? 0 : second?.B ? {} : second];
    const outcomes = cheap.flatMap((source) =>
      others.map((other) => thrown(() => linalg[name](source, other, ...rest)))
    );
    t.deepEqual(outcomes.filter((outcome) => !new RegExp(`^nothing|^RangeError: ${name}: `).test(outcome)), [], name);
  }
  t.deepEqual(linalg.addToDiagonal(matrix(1e15, 0), []), matrix(1e15, 0));
  t.deepEqual(linalg.transpose(matrix(1e15, 0)), matrix(0, 1e15));
  t.equal(leastSquares(matrix(1e9, 0), matrix(1e9, 0)).rank, 0);
  t.match(thrown(() => matrix(1e9, 0).toArray()), /^RangeError: Matrix.toArray: a matrix of 1000000000 by 0/);
  t.deepEqual([matrix(3, 0).toArray(), matrix(0, 1e15).toArray()], [range(3).map(() => []), []]);
  t.end();
});
