import * as dense from '@strided/linalg/js';
import * as library from '@strided/sparse';
import { largeTest } from '../../../tools/testing/harness/depth.ts';
import { grid } from '../../../tools/testing/inputs/sparse-matrices.ts';
import {
  below,
  drawn,
  drawnEntries,
  isSame,
  isWellFormed,
  isWithin,
  made,
  property,
  range,
  shuffled,
  signed,
  test,
  thrown,
  times,
} from './helpers.ts';

const { Matrix, SparseMatrix, add, diagonal, diagonalOf, fromBlocks, identity, kronecker, multiply } = library;
const { scale, select, sparse, subtract, sum, transpose } = library;

const fieldsOf = (A) => [A.rows, A.columns, [...A.rowStarts], [...A.columnIndices], [...A.values]];
const table = (rows, columns, element) => range(rows).map((i) => range(columns).map((j) => element(i, j)));
const holds = (A, rows, columns, element) =>
  isWellFormed(A) && A.rows === rows && A.columns === columns && isSame(A.toArray(), table(rows, columns, element));

/** It was written by version 1 of the format, and must open in every later release. */
const STORED = '{"type":"SparseMatrix","version":1,"rows":3,"columns":4,"rowStarts":[0,3,3,6],'
  + '"columnIndices":[0,1,3,0,2,3],"values":[0.1,"-0","NaN",0,"-Infinity",5e-324]}';

test('sparse: known values', (t) => {
  t.deepEqual(fieldsOf(sparse(1, 3, [[0, 2, 1], [0, 0, 0], [0, 2, 4]])), [1, 3, [0, 2], [0, 2], [0, 5]]);
  t.deepEqual(diagonal([7], { offset: -1 }).toArray(), [[0, 0], [7, 0]]);
  t.deepEqual(diagonal([7, 8], { offset: 1 }).toArray(), [[0, 7, 0], [0, 0, 8], [0, 0, 0]]);
  const A = sparse([[0, 2], [3, 0]]);
  t.deepEqual([A.get(0, 1), A.get(0, 0), A.indexOf(1, 0), A.indexOf(1, 1)], [2, 0, 1, -1]);
  t.deepEqual([...A.entries()], [[0, 1, 2], [1, 0, 3]]);
  t.equal(`${A}`, 'SparseMatrix 2 by 2, with 2 entries\n  (0, 1)  2\n  (1, 0)  3');
  t.equal(`${identity(1e5)}`.split('\n').length, 8, 'a large one prints briefly');
  t.ok(A instanceof SparseMatrix && multiply(A, [[1], [1]]) instanceof Matrix);
  t.equal(sparse(1, 2 ** 31 - 1, [[0, 2 ** 31 - 2, 5]]).get(0, 2 ** 31 - 2), 5, 'columns take no memory');
  t.deepEqual([sum([[1e308, 1e308, -1e308]]), sum([[1e16, 1, -1e16]])], [1e308, 1]);
  t.end();
});

test('sparse: duplicates are summed in their order, in short rows and long ones', (t) => {
  for (const columns of [3, 127, 129, 1000]) {
    const entries = [1e16, 1, -1e16, 3].flatMap((value) => shuffled(columns).map((j) => [0, j, value]));
    t.ok(holds(sparse(1, columns, entries), 1, columns, () => 3), `${columns} columns`);
  }
  t.end();
});

test('sparse: its JSON opens whole', (t) => {
  const A = sparse(JSON.parse(STORED));
  t.deepEqual(fieldsOf(A), [3, 4, [0, 3, 3, 6], [0, 1, 3, 0, 2, 3], [0.1, -0, NaN, 0, -Infinity, 5e-324]]);
  t.equal(JSON.stringify(A), STORED);
  t.match(thrown(() => sparse({ ...JSON.parse(STORED), version: 2 })), /RangeError.*source.version must be 1/);
  t.end();
});

test('sparse: every kind of source gives a copy', (t) => {
  const A = sparse([[1, 0, 2], [0, 3, 0]]);
  const sources = {
    itself: A,
    'a clone': structuredClone(A),
    'the JSON of a clone': JSON.parse(JSON.stringify(structuredClone(A))),
    'untidy fields': { rows: 2, columns: 3, rowStarts: [0, 3, 4], columnIndices: [2, 0, 2, 1], values: [5, 1, -3, 3] },
    "mathjs's fields": { _size: [2, 3], _ptr: [0, 1, 2, 3], _index: [0, 1, 0], _values: [1, 3, 2] },
    'a Matrix': dense.matrix(A),
  };
  for (const [name, source] of Object.entries(sources)) {
    const copy = sparse(source);
    t.deepEqual([fieldsOf(copy), [...multiply(source, [1, 1, 1])]], [fieldsOf(A), [3, 3]], name);
    t.ok(copy.values !== A.values && copy.rowStarts !== A.rowStarts && copy.columnIndices !== A.columnIndices);
  }
  t.deepEqual(fieldsOf(sparse(2, 3, A.entries())), fieldsOf(A), 'an iterator');
  t.end();
});

property('assembly sums what a plain loop does, from a list or from three arrays', (M, N) => {
  const entries = drawnEntries(M, N);
  const sums = table(M, N, () => 0);
  for (const [i, j, value] of entries) sums[i][j] += value;
  const A = sparse(M, N, entries);
  const [i, j, values] = range(3).map((k) => entries.map((entry) => entry[k]));
  return [
    holds(A, M, N, (i, j) => sums[i][j]),
    A.values.length === new Set(entries.map(([i, j]) => i * N + j)).size,
    isSame(sparse(M, N, { i, j, values }), A),
    isSame(sparse(M, N, { i: Int32Array.from(i), j: Uint16Array.from(j), values: Float32Array.from(values) }), A),
  ];
});

property('each function of patterns agrees with plain loops', (M, N) => {
  const [A, B, C] = [drawn(M, N), drawn(M, N), drawn(below(4), below(4))];
  const [rows, columns] = [M, N].map((n) => range(n && below(n + 3)).map(() => below(n)));
  const from = below(N + 1);
  const results = [add(A, B), scale(A, 3), transpose(A), select(A), fromBlocks([[A]]), multiply(A, identity(N))];
  return [
    holds(results[0], M, N, (i, j) => A.get(i, j) + B.get(i, j)),
    holds(subtract(A, B), M, N, (i, j) => A.get(i, j) - B.get(i, j)),
    subtract(A, A).values.length === A.values.length,
    holds(results[1], M, N, (i, j) => 3 * A.get(i, j)),
    holds(results[2], N, M, (i, j) => A.get(j, i)),
    holds(select(A, { rows, columns }), rows.length, columns.length, (i, j) => A.get(rows[i], columns[j])),
    holds(select(A, { columns: { from } }), M, N - from, (i, j) => A.get(i, from + j)),
    holds(kronecker(A, C), M * C.rows, N * C.columns,
      (i, j) => A.get(Math.floor(i / C.rows), Math.floor(j / C.columns)) * C.get(i % C.rows, j % C.columns)),
    holds(fromBlocks([[A, B], [null, A]]), 2 * M, 2 * N,
      (i, j) => (i >= M && j < N ? 0 : (i < M && j >= N ? B : A).get(i % M, j % N))),
    isWithin(diagonalOf(A), range(Math.min(M, N)).map((i) => A.get(i, i)), 0),
    isWithin(sum(A, { per: 'row' }), times(A, range(N).fill(1)), 0),
    isWithin(sum(A, { per: 'column' }), times(transpose(A), range(M).fill(1)), 0),
    sum(A) === A.values.reduce((total, value) => total + value, 0),
    results.every((R) => ['rowStarts', 'columnIndices', 'values'].every((key) => R[key].buffer !== A[key].buffer)),
  ];
});

property('a product has the kind of b, and the values of plain loops', (M, N) => {
  const K = [0, 1, 2, 7, 8, 9, 70][below(7)];
  const A = drawn(M, N);
  return [false, true].flatMap((transposeA) => {
    const left = transposeA ? transpose(A) : A;
    const B = drawn(left.columns, K);
    const X = dense.matrix(B);
    const columns = range(K).map((j) => times(left, X.column(j)));
    const expected = table(left.rows, K, (i, j) => columns[j][i]).flat();
    const into = new Matrix(left.rows, K, new Float64Array(expected.length).fill(NaN));
    const x = range(left.columns).map(() => below(9));
    return [
      holds(multiply(A, B, { transposeA }), left.rows, K, (i, j) => columns[j][i]),
      isWithin(multiply(A, X, { transposeA }).data, expected, 0),
      multiply(A, X, { transposeA, into }) === into && isWithin(into.data, expected, 0),
      isWithin(multiply(A, x, { transposeA }), times(left, x), 0),
    ];
  });
});

test('sparse: a product may overwrite its own input', (t) => {
  const A = made(grid([20, 20], 1, 0.5));
  const x = Float64Array.from(range(400));
  const expected = times(A, x);
  t.ok(isWithin(multiply(A, x, { into: x }), expected, 0), 'b');
  const D = diagonal(range(400));
  t.ok(isWithin(multiply(D, D.values, { into: D.values }), range(400).map((k) => k * k), 0), "A's values");
  t.end();
});

largeTest(test, 'sparse: large products and assemblies are right', (t) => {
  const triplets = grid([410, 401], 1, 0.5);
  const A = made(triplets);
  const x = Float64Array.from({ length: A.rows }, () => Math.round(9 * signed()));
  const expected = new Float64Array(A.rows);
  triplets.values.forEach((value, k) => expected[triplets.i[k]] += value * x[triplets.j[k]]);
  t.ok(isWithin(multiply(A, x), expected, 0), 'a vector, in several parts');
  t.ok(isWithin(multiply(multiply(A, A), x), multiply(A, expected), 0), 'a sparse matrix');
  const B = add(A, sparse(A.rows, A.rows, []));
  t.ok(new Float64Array(B.values.buffer).every(Number.isFinite), 'no old memory lies behind a result');
  t.end();
});
