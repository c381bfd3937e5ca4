import deuclidean from '@strided/deuclidean';
import dlange from '@strided/dlange';
import dlartv from '@strided/dlartv';
import dlaset from '@strided/dlaset';
import dtrmv from '@strided/dtrmv';
import iladlr from '@strided/iladlr';
import zlacgv from '@strided/zlacgv';

const n = 1000, N = n * n;
const filled = (value, length = N) => new Float64Array(length).fill(value);

// Each has a description, a function that makes fresh inputs, and the call.
const DEMOS = {
  deuclidean: ['distance from threes to ones', () => [filled(3), filled(1)], (x, y) => deuclidean(N, x, 1, y, 1)],
  dlange: ['Frobenius norm of threes', () => [filled(3)], (A) => dlange('row-major', 'frobenius', n, n, A, n)],
  dlartv: ['quarter turns of (1, 2): last x', () => [1, 2, 0, 1].map((v) => filled(v)),
    (X, Y, C, S) => dlartv(N, X, 1, Y, 1, C, S, 1).at(-1)],
  dlaset: ['sevens above the diagonal: top right', () => [filled(1)],
    (A) => dlaset('row-major', 'upper', n, n, 7, 1, A, n)[n - 1]],
  dtrmv: ['triangle of ones times ones: first x', () => [filled(1), filled(1, n)],
    (A, x) => dtrmv('row-major', 'upper', 'no-transpose', 'unit', n, A, n, x, 1)[0]],
  iladlr: ['ten rows of ones, then zeros', () => [filled(1).fill(0, 10 * n)], (A) => iladlr('row-major', n, n, A, n)],
  zlacgv: ['conjugates of 4 + 4i: last part', () => [filled(4, 2 * N)], (z) => zlacgv(N, z, 1).at(-1)],
};

const body = document.querySelector('tbody'), button = document.querySelector('button');

async function runAll() {
  button.disabled = true;
  body.replaceChildren();
  for (const [name, [description, inputs, call]] of Object.entries(DEMOS)) {
    let result, best = Infinity;
    for (let round = 0; round < 8; round++) {
      const args = inputs(), start = performance.now();
      result = call(...args);
      best = Math.min(best, performance.now() - start);
    }
    const row = body.insertRow();
    for (const text of [name, description, result, `${best.toFixed(1)} ms`]) row.insertCell().textContent = text;
    await new Promise((resolve) => setTimeout(resolve));
  }
  button.disabled = false;
}

button.addEventListener('click', runAll);
await runAll();
