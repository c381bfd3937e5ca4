// Calls sparse's functions on a matrix in shared memory, while a worker spoils one element after another and puts it
// back.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { grid } from '../../tools/testing/inputs/sparse-matrices.ts';

const library = createRequire(join(process.cwd(), 'index.js'))('@strided/sparse');

const TURNS = 40;

const { rows, columns, ...entries } = grid([8, 8, 9], 1);
const A = library.sparse(rows, columns, entries);
const factors = [library.cholesky(A), library.lu(A)];
for (const key of ['rowStarts', 'columnIndices', 'values']) {
  const shared = new A[key].constructor(new SharedArrayBuffer(A[key].byteLength));
  shared.set(A[key]);
  A[key] = shared;
}
const b = new Float64Array(rows).fill(1);
const X = new library.Matrix(rows, 11);

const SPOILER = `
  const { parentPort, workerData: arrays } = require('node:worker_threads');
  const wild = [-1, 2 ** 31 - 1, -(2 ** 31), ${rows}, 0, NaN, 1e6];
  parentPort.postMessage('ready');
  for (let turn = 0; ; turn++) {
    const array = arrays[turn % 3], at = Math.floor(Math.random() * array.length), old = array[at];
    array[at] = wild[turn % wild.length];
    for (let wait = 0; wait < 200; wait++) Atomics.load(arrays[0], 0);
    array[at] = old;
    for (let wait = 0; wait < 200; wait++) Atomics.load(arrays[0], 0);
  }`;

const CALLS = [
  ...[b, X, A].flatMap((x) => [true, false].map((transposeA) => () => library.multiply(A, x, { transposeA }))),
  ...factors.map((own) => () => own.refactor(A).solve(b)),
  () => library.solve(A, b),
  () => library.lu(A),
  () => library.conjugateGradient(A, b),
  () => library.add(A, library.transpose(A)),
];

const worker = new Worker(SPOILER, { eval: true, execArgv: [], workerData: [A.rowStarts, A.columnIndices, A.values] });
worker.once('message', () => {
  let refused = 0;
  for (let turn = 0; turn < TURNS * CALLS.length; turn++) {
    try {
      CALLS[turn % CALLS.length]();
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof library.LinearAlgebraError)) throw error;
      refused++;
    }
  }
  console.log(`every call ended, and ${refused > 0 ? 'some' : 'none'} met a write`);
  worker.terminate();
});
