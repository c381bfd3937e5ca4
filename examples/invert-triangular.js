// Inverts an upper triangular matrix in place, and measures the residual.
import assert from 'node:assert/strict';
import dlange from '@strided/dlange';
import dlaset from '@strided/dlaset';
import dtrmv from '@strided/dtrmv';

const n = 300;

// Column-major: element (i, j) is at i + j*n. Small values above the diagonal keep the matrix well conditioned.
const U = Float64Array.from({ length: n * n }, (_, k) => Math.sin(k) / n);
dlaset('column-major', 'lower', n, n, 0, 2, U, n);

// With the leading j columns inverted, column j above the diagonal becomes -inverse * column / diagonal.
// dtrmv reads the inverse and writes the column in one array.
const inverse = U.slice();
for (let j = 0; j < n; j++) {
  const column = j * n;
  inverse[column + j] = 1 / inverse[column + j];
  dtrmv.ndarray('upper', 'no-transpose', 'non-unit', j, inverse, 1, n, 0, inverse, 1, column);
  for (let i = 0; i < j; i++) inverse[column + i] *= -inverse[column + j];
}

// residual = U * inverse - I
const residual = inverse.slice();
for (let j = 0; j < n; j++) {
  dtrmv.ndarray('upper', 'no-transpose', 'non-unit', n, U, 1, n, 0, residual, 1, j * n);
  residual[j * n + j] -= 1;
}

const norm = (A) => dlange('column-major', 'one', n, n, A, n);
assert.ok(norm(residual) <= n * Number.EPSILON * norm(U) * norm(inverse));
console.log(`The inverse of order ${n} is right to rounding.`); // => The inverse of order 300 is right to rounding.
