// Calls each routine on shared arrays, while a worker spoils one element after another and puts it back.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { loadBenchmark } from '../../tools/bench/contenders.ts';
import { callOf } from '../../tools/bench/trial.ts';
import { isFloating } from '../../tools/common/arena.ts';
import { routines } from '../../tools/common/workspace.ts';
import { definitionOf, requireBuilt } from '../../tools/testing/harness/samples.ts';
import { diceOf } from '../../tools/testing/inputs/dense-calls.ts';
import { copyArguments } from '../../tools/testing/oracles/compare.ts';
import { SIZE_NAME } from '../../tools/testing/suites/definition.ts';

const CALLS = 60;

/** The cells on each side of an array that no call may change. */
const MARGIN = 64;

/** Square and tall, since a tall matrix is factored where it lies. */
const SHAPES = [[30, 30, 2], [120, 12, 2]];

const shared = new Float64Array(new SharedArrayBuffer(8 << 20));
/** The first cell that the worker may spoil, and the number of them, as one number, so that they change together. */
const aim = new BigInt64Array(new SharedArrayBuffer(8));
/** The aim that the worker has last seen. */
const seen = new BigInt64Array(new SharedArrayBuffer(8));

const SPOILER = `
  const { parentPort, workerData: { shared, aim, seen } } = require('node:worker_threads');
  const values = [NaN, Infinity, 1e308, 0];
  parentPort.postMessage('ready');
  for (let turn = 0; ; turn++) {
    const now = Atomics.load(aim, 0);
    Atomics.store(seen, 0, now);
    const at = Number(now >> 32n) + Math.floor(Math.random() * Number(now & 0xffffffffn));
    const old = shared[at];
    shared[at] = values[turn % values.length];
    for (let wait = 0; wait < 200; wait++) Atomics.load(aim, 0);
    shared[at] = old;
    for (let wait = 0; wait < 200; wait++) Atomics.load(aim, 0);
  }`;

/** Returns once the worker has finished with its last aim. */
function aimAt(first, length) {
  const now = BigInt(first) << 32n | BigInt(length);
  Atomics.store(aim, 0, now);
  while (Atomics.load(seen, 0) !== now) Atomics.wait(seen, 0, Atomics.load(seen, 0), 0.05);
}

/** Makes one call while the worker spoils one of its arrays, and tells whether the call refused what it met. */
function race(fn, args, turn) {
  const places = [];
  let used = MARGIN;
  const moved = copyArguments(args, (length) => {
    places.push([used, length]);
    used += length + MARGIN;
    return shared.subarray(used - MARGIN - length, used - MARGIN);
  });
  const margins = [0, ...places.map(([first, length]) => first + length)].map((at) => shared.subarray(at, at + MARGIN));
  for (const margin of margins) margin.fill(7);
  aimAt(...places[turn % places.length]);
  try {
    fn(...moved);
    return false;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return true;
  } finally {
    aimAt(shared.length - 1, 1);
    if (margins.some((margin) => margin.some((value) => value !== 7))) console.log('a call left its arrays');
  }
}

const worker = new Worker(SPOILER, { eval: true, execArgv: [], workerData: { shared, aim, seen } });
await once(worker, 'message');
aimAt(shared.length - 1, 1);
let refused = 0;
for (const pkg of routines) {
  const { call, samples } = await definitionOf(pkg);
  const routine = requireBuilt(`@strided/${pkg.name}`);
  const sizes = Object.keys(samples.ndarray()).filter((name) => SIZE_NAME.test(name)).length;
  const calls = call
    ? SHAPES.map((shape) => [routine.ndarray, ...call(diceOf(1, 'row-major'), ...shape.slice(0, sizes))])
    : [callOf(routine, (await loadBenchmark(pkg)).small())];
  // zlacgv is left out: its complex array cannot be moved, and nothing in it depends on the data.
  for (const [fn, ...args] of calls.filter((parts) => parts.some(isFloating))) {
    for (let turn = 0; turn < CALLS; turn++) refused += Number(race(fn, args, turn));
  }
}
await worker.terminate();
console.log(`every call ended, and ${refused > 0 ? 'some' : 'none'} met a write`);
