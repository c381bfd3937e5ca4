// A Gaussian process learns a sine from noisy samples, and says how sure it is.
import assert from 'node:assert/strict';
import {
  addToDiagonal,
  cholesky,
  distances,
  exp,
  linspace,
  multiply,
  multiplyElements,
  scale,
  sqrt,
  stackColumns,
  subtract,
  sum,
} from '@strided/linalg';

const n = 300;
const noise = 0.1;
const xs = linspace(0, 10, n);
const ys = xs.map((x, i) => Math.sin(x) + noise * Math.SQRT2 * Math.sin(i * i));

/** The squared-exponential kernel between two lists of points. */
function kernel(a, b) {
  const D = distances(stackColumns([a]), stackColumns([b]));
  return exp(scale(multiplyElements(D, D), -0.5));
}

// C = K + noise^2*I is the covariance of the samples.
const C = cholesky(addToDiagonal(kernel(xs, xs), noise ** 2));

// At a new point, the mean is k^T*C^-1*y, and the variance is 1 - k^T*C^-1*k.
const queries = [1.5, 4.2, 8.8, 20];
const k = kernel(xs, queries);
const means = multiply(C.solve(ys), k);
const explained = sum(multiplyElements(k, C.solve(k)), { per: 'column' });
const deviations = sqrt(subtract(1, explained));

queries.forEach((x, j) => assert.ok(Math.abs(means[j] - Math.sin(x)) < 3 * deviations[j]));
console.log(`Among the samples: ±${deviations[1].toFixed(2)}`); // => Among the samples: ±0.02
console.log(`Far from them: ±${deviations[3].toFixed(2)}`); // => Far from them: ±1.00
