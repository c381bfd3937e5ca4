// Fits a decaying wave to noisy samples, by Levenberg and Marquardt's method.
// Marquardt, "An algorithm for least-squares estimation of nonlinear parameters", 1963.
import assert from 'node:assert/strict';
import {
  add,
  addToDiagonal,
  diagonalOf,
  dot,
  linspace,
  map,
  multiply,
  norm,
  scale,
  solve,
  stackColumns,
  subtract,
} from '@strided/linalg';

const times = linspace(0, 10, 201);
const wave = ([height, decay, frequency]) => map(times, (t) => height * Math.exp(-decay * t) * Math.cos(frequency * t));

const truth = [3, 0.4, 2];
const samples = map(wave(truth), (y, i) => y + 0.05 * Math.sin(i * i));

/** The derivatives of the wave, with a column for each parameter. */
function jacobian([height, decay, frequency]) {
  return stackColumns([
    wave([1, decay, frequency]),
    map(times, (t) => -t * height * Math.exp(-decay * t) * Math.cos(frequency * t)),
    map(times, (t) => -t * height * Math.exp(-decay * t) * Math.sin(frequency * t)),
  ]);
}

let parameters = Float64Array.of(1, 1, 1.5);
let residuals = subtract(samples, wave(parameters));
let damping = 1;
for (let step = 0; step < 60; step++) {
  // (J^T*J + damping*diag(J^T*J))*change = J^T*residuals
  const J = jacobian(parameters);
  const curvature = multiply(J, J, { transposeA: true });
  const damped = addToDiagonal(curvature, scale(diagonalOf(curvature), damping));
  const trial = add(parameters, solve(damped, multiply(residuals, J)));
  const trialResiduals = subtract(samples, wave(trial));

  // Much damping makes a short step down the gradient, and little makes Gauss and Newton's.
  const isBetter = dot(trialResiduals, trialResiduals) < dot(residuals, residuals);
  damping *= isBetter ? 0.3 : 3;
  if (isBetter) [parameters, residuals] = [trial, trialResiduals];
}

// At the best fit, the residuals are orthogonal to every derivative.
assert.ok(norm(multiply(residuals, jacobian(parameters))) < 1e-6);
assert.ok(norm(subtract(parameters, truth), 'max') < 0.05);
console.log([...parameters].map((value) => value.toFixed(1)).join(' ')); // => 3.0 0.4 2.0
