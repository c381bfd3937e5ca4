// What linalg takes, and what it refuses.
import test from 'tape';
import * as linalg from '@strided/linalg';
import { range, thrown } from './helpers.ts';

const { Matrix, cholesky, inverse, leastSquares, matrix, multiply, symmetricEigen } = linalg;
const A = [[2, 1], [1, 2]];
const b = [1, 2];

/** The functions that let any surplus number pass, with all the arguments that they take. */
const LENIENT = {
  ...Object.fromEntries(['condition', 'determinant', 'eigen', 'inverse', 'lu', 'matrix', 'singularValues', 'transpose']
    .map((name) => [name, [A]])),
  ...Object.fromEntries(['cholesky', 'nullSpace', 'pseudoInverse', 'qr', 'rank', 'svd', 'symmetricEigen']
    .map((name) => [name, [A, {}]])),
  ...Object.fromEntries(['add', 'distances', 'multiply', 'subtract'].map((name) => [name, [A, A, {}]])),
  diagonal: [b],
  identity: [2],
  leastSquares: [A, b, {}],
  nearest: [b, A, 1, {}],
  norm: [A, 'one', {}],
  pca: [A, 1, {}],
  polynomialFit: [b, b, 1],
  scale: [A, 2, {}],
  solve: [A, A],
};

/** The others. */
const STRICT = {
  ...Object.fromEntries(
    ['diagonalOf', 'eigenvalues', 'matrixExponential', 'stackColumns', 'stackRows', 'trace'].map((name) => [name, [A]]),
  ),
  ...Object.fromEntries(
    ['argmax', 'argmin', 'max', 'mean', 'min', 'standardDeviation', 'sum', 'variance'].map((
      name,
    ) => [name, [A, { per: 'row' }]]),
  ),
  ...Object.fromEntries(['covariance', 'select', 'symmetricEigenvalues'].map((name) => [name, [A, {}]])),
  ...Object.fromEntries(['divideElements', 'multiplyElements'].map((name) => [name, [A, A, {}]])),
  dot: [b, b],
  map: [A, Math.abs],
  outer: [b, b],
  regression: [A, b, {}],
  revive: [matrix(A).toJSON()],
  solveBanded: [[b], b],
};

const CALLS = { ...LENIENT, ...STRICT };

test('linalg: a matrix in the place of a vector is called one', (t) => {
  t.match(thrown(() => linalg.dot([[1], [2]], b)), /^TypeError: dot: x must be a flat .* a matrix of 2 by 1\./);
  t.end();
});

test('linalg: no argument is ignored', (t) => {
  t.deepEqual(Object.keys(CALLS).sort(),
    Object.keys(linalg).filter((name) => /^[a-z]/.test(name) && typeof linalg[name] === 'function').sort());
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
    t.equal(thrown(() => call(7)) === 'nothing', !(name in STRICT), 'a number passes only where programs rely on that');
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
  t.match(thrown(() => inverse(new Tensor())), /is an instance of Tensor\. Pass its arraySync\(\)/);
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
      args.includes(A) && !/^stack|regression/.test(name)
    )
  ) {
    // Memory that is only reserved would be filled by an answer of 1e9 numbers, so those shapes are left to 1e15.
    const cheap = sources.filter((source) => (source.columns ?? source.shape[1]) !== 1e9);
    const others = Array.isArray(second) ? [matrix(0, 0), ...cheap] : [name === 'pca' ? 0 : second];
    const outcomes = cheap.flatMap((source) =>
      others.map((other) => thrown(() => linalg[name](source, other, ...rest)))
    );
    t.deepEqual(outcomes.filter((outcome) => !new RegExp(`^nothing|^RangeError: ${name}: `).test(outcome)), [], name);
  }
  t.deepEqual(linalg.transpose(matrix(1e15, 0)), matrix(0, 1e15));
  t.equal(leastSquares(matrix(1e9, 0), matrix(1e9, 0)).rank, 0);
  t.match(thrown(() => matrix(1e9, 0).toArray()), /^RangeError: Matrix.toArray: a matrix of 1000000000 by 0/);
  t.deepEqual([matrix(3, 0).toArray(), matrix(0, 1e15).toArray()], [range(3).map(() => []), []]);
  t.end();
});
