// The WebAssembly back end as Node's fallback: what it copies, what it keeps, and how it fails.
import test from 'tape';
import { attempt } from '../tools/common/process.ts';
import { printed } from '../tools/testing/harness/project.ts';
import { WATCHED } from './support/watched.ts';

/** Counts memories, and calls that ran in a module, and defines `square(n, arrays)`: the corner of ones times ones. */
const PRELUDE = `
  let memories = 0, calls = 0;
  const watched = ${WATCHED};
  if (globalThis.WebAssembly) {
    const { Instance, Memory } = WebAssembly;
    WebAssembly.Memory = function (options) { memories++; return new Memory(options); };
    WebAssembly.Instance = function (...args) {
      return watched(new Instance(...args), args[1].env.memory, () => calls++);
    };
  }
  const dgemm = require('@strided/dgemm'), dgesv = require('@strided/dgesv'), dtrmv = require('@strided/dtrmv');
  const { allocate } = require('@strided/memory'), ordinary = (...lengths) => lengths.map((n) => new Float64Array(n));
  const square = (n, make = ordinary, K = n) => {
    const [A, C] = make(n * K, n * n);
    return dgemm('row-major', 'no-transpose', 'transpose', n, n, K, 1, A.fill(1), K, A, K, 0, C, n).at(-1);
  };`;

async function node(source, { flags = [], env } = {}) {
  const { stdout, ...rest } = await attempt(process.execPath, ['--no-addons', ...flags, '-e', PRELUDE + source], {
    env,
  });
  // V8 itself warns of --jitless.
  return printed({ ...rest, stdout, stderr: rest.stderr.replace(/^Warning: disabling flag.*\n/gm, '') });
}

test('routines share one memory, made on first use', async (t) => {
  const solve =
    "dgesv('row-major', 30, 1, ordinary(900)[0].map(Math.random), 30, new Int32Array(30), ...ordinary(30), 1)";
  t.equal(
    await node(`console.log(memories, square(2), memories, square(50), ${solve}, memories, calls, dgemm.backend)`),
    '0 2 0 50 0 1 2 wasm',
  );
});

test('arrays from allocate are not copied, whichever copy of it made them', async (t) => {
  const again = "(delete require.cache[require.resolve('@strided/memory')], require('@strided/memory').allocate)";
  t.equal(await node(`console.log(square(50, allocate), square(60, ${again}), memories, calls)`), '50 60 2 2');
  const mixed = '(a, c) => [allocate(a)[0], allocate(c)[0]]';
  t.equal(await node(`console.log(square(50, ${mixed}), memories, calls)`), '50 3 1',
    'arrays of two memories are copied');
  const product = (make) => `{ const [A, x] = ${make}(1e4, 100);
      dtrmv('row-major', 'upper', 'no-transpose', 'unit', 100, A, 100, x, 1); console.log(calls); }`;
  t.equal(await node(product('ordinary') + product('allocate')), '0\n1', 'a copy that would not pay is not made');
});

test('nor are floats that lie in them', async (t) => {
  t.equal(await node(`
    const [x] = allocate(5000).map(({ buffer, byteOffset }) => new Float32Array(buffer, byteOffset, 1e4).fill(2));
    console.log(require('@strided/sdot')(1e4, x, 1, x, 1), memories, calls);`), '40000 1 1');
});

test('several routines work in one memory, and disturb nothing', async (t) => {
  t.equal(await node(`
    const n = 300, [before, A, LU, x, b, room, after] = allocate(99, n * n, n * n, n, n, n / 2, 99);
    for (const array of [before, after, x]) array.fill(7);
    A.set(A.map(Math.random)), LU.set(A);
    dgemm('row-major', 'no-transpose', 'no-transpose', n, 1, n, 1, A, n, x, 1, 0, b, 1);
    dgesv('row-major', n, 1, LU, n, new Int32Array(room.buffer, room.byteOffset, n), b, 1);
    console.log([...before, ...after, ...x, ...b].every((value) => Math.abs(value - 7) < 1e-6), memories, calls);`),
    'true 1 2');
});

test('a large call leaves little held', async (t) => {
  const source = `
    square(3200, ordinary, 4);
    const held = globalThis[Symbol.for('@strided/working-memory.1')]?.buffer.byteLength ?? 0;
    setTimeout(() => (gc(), gc(), console.log(calls, held, process.memoryUsage().external < 64e6, square(50))), 10);`;
  t.equal(await node(source, { flags: ['--expose-gc'] }), '1 0 true 50');
});

test('failure is quiet, and backend tells the truth', async (t) => {
  const report = 'console.log(square(50), square(60, allocate), dgemm.backend)';
  const fail = 'function () { throw new RangeError(); }';
  for (const part of ['Module', 'Instance', 'Memory']) {
    t.equal(await node(`WebAssembly.${part} = ${fail}; ${report}`), '50 60 js', `no ${part}`);
  }
  t.equal(await node(report, { flags: ['--jitless'] }), '50 60 js', '--jitless');
  if (process.arch === 'x64') t.equal(await node(report, { flags: ['--no-enable-sse4-1'] }), '50 60 js', 'no SIMD');
  t.equal(await node('console.log(square(50), calls, square(900))', { flags: ['--wasm-max-mem-pages=55'] }), '50 1 900',
    'a memory that cannot grow');
  t.match(await node('', { flags: ['--jitless'], env: { STRIDED_BACKEND: 'wasm' } }),
    /STRIDED_BACKEND is 'wasm', but WebAssembly with SIMD cannot run/);
});

test('a memory that was refused is not asked for again until a pause is over', async (t) => {
  const source = `
    const { Memory } = WebAssembly, { now } = Date, x = new Float64Array(2e5).fill(2);
    let refusals = 0;
    WebAssembly.Memory = function () { refusals++; throw new RangeError(); };
    for (let k = 0; k < 20; k++) square(50), square(50, allocate), require('@strided/deuclidean')(2e5, x, 1, x, 1);
    console.log(refusals, square(50), dgemm.backend);
    WebAssembly.Memory = Memory;
    Date.now = () => now() + 3.6e6;
    console.log(square(50), dgemm.backend);`;
  t.equal(await node(source), '1 50 js\n50 wasm');
});

test("nor is a growth that was refused for a decomposition's scratch", async (t) => {
  const source = `
    const { prototype } = new WebAssembly.Memory({ initial: 0 }).constructor, { grow } = prototype;
    const dgesdd = require('@strided/dgesdd'), n = 150;
    let refusals = 0;
    prototype.grow = function (pages) {
      try { return grow.call(this, pages); } catch (error) { refusals++; throw error; }
    };
    const largest = () => {
      const [A, U, VT, S] = ordinary(n * n, n * n, n * n, n);
      dgesdd('row-major', 'thin', n, n, A.fill(1), n, S, U, n, VT, n);
      return Math.round(S[0]);
    };
    console.log(largest(), largest(), largest(), refusals, calls, square(50), calls);`;
  t.equal(await node(source, { flags: ['--wasm-max-mem-pages=55'] }), '150 150 150 1 0 50 1');
});
