// The paths that only large input takes: the kernels then cut their work into parts, and merge the results.
import * as linalg from '@strided/linalg';
import { test } from './generated.ts';
import { agree, range } from './helpers.ts';
import { isNear } from './plain-loops.ts';
import { largeTest } from '../../../tools/testing/harness/depth.ts';

/**
 * Small integers, so that every sum is exact. Each eighth of the rows has a level of its own, so none can be missed.
 */
function tallIntegers(rows, columns) {
  const data = new Float64Array(rows * columns);
  for (let i = 0, k = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, k++) {
      data[k] = (i * (j + 3) + (i >> 4) * j) % 11 + Math.floor(8 * i / rows) * (j % 3 - 1);
    }
  }
  return new linalg.Matrix(rows, columns, data);
}

/** The sum over the rows of a function of where each starts. */
function sumOver({ rows, columns }, f) {
  let sum = 0;
  for (let i = 0; i < rows; i++) sum += f(i * columns);
  return sum;
}

test('linalg: reductions of more than 3 million elements', (t) => {
  const X = tallIntegers(80_003, 40);
  const { rows, data } = X;
  const columns = [0, 1, 38, 39];
  const chosen = (name) => ((all) => columns.map((j) => all[j]))(linalg[name](X, { per: 'column' }));
  const sums = columns.map((j) => sumOver(X, (k) => data[k + j]));
  const squares = columns.map((j) => sumOver(X, (k) => data[k + j] ** 2));
  t.deepEqual(chosen('sum'), sums);
  t.ok(agree(chosen('variance'), sums.map((sum, c) => (rows * squares[c] - sum * sum) / rows / (rows - 1)), 1e-12));
  for (const name of ['min', 'max']) {
    t.deepEqual(chosen(name), columns.map((j) => X.column(j).reduce((a, b) => Math[name](a, b))));
  }
  t.end();
});

test('linalg: a covariance and a regression of more than 16,384 rows', (t) => {
  const X = tallIntegers(70_001, 3);
  const { rows, data } = X;
  const sums = range(3).map((j) => sumOver(X, (k) => data[k + j]));
  const products = (i, j) => sumOver(X, (k) => data[k + i] * data[k + j]);
  const expected = linalg.matrix(3, 3, (i, j) => (rows * products(i, j) - sums[i] * sums[j]) / rows / (rows - 1));
  t.ok(isNear(linalg.covariance(X), expected));
  const slope = expected.get(0, 2) / expected.get(0, 0);
  const line = linalg.regression(X.column(0), X.column(2));
  const unexplained = (rows - 1) * (expected.get(2, 2) - slope * expected.get(0, 2));
  t.ok(agree([line.coefficients[0], line.squaredResidual], [slope, unexplained], 1e-11));
  t.end();
});

largeTest(test, 'linalg: eigenvalues of an order whose reduction takes a crew of threads', (t) => {
  const n = 520;
  const values = linalg.symmetricEigenvalues(linalg.matrix(n, n, (i, j) => Math.min(i, j) + 1));
  t.ok(isNear(values, range(n).map((k) => 0.25 / Math.sin((2 * (n - k) - 1) * Math.PI / (4 * n + 2)) ** 2)));
  t.end();
});

test('linalg: arithmetic on more than a million elements', (t) => {
  const X = tallIntegers(30_011, 37);
  const { rows, columns, data } = X;
  const [perRow, perColumn] = [X.column(1), X.row(rows - 1)];
  const holds = (result, f) => result.data.every((x, k) => x === f(k));
  t.ok(holds(linalg.add(X, X), (k) => 2 * data[k]), 'as one row');
  t.ok(holds(linalg.subtract(X, perColumn, { per: 'column' }), (k) => data[k] - perColumn[k % columns]));
  t.ok(holds(linalg.add(X, perRow, { per: 'row' }), (k) => data[k] + perRow[Math.floor(k / columns)]));
  t.ok(holds(linalg.transpose(X), (k) => data[k % rows * columns + Math.floor(k / rows)]));
  t.end();
});
