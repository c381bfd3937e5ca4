import { availableParallelism } from 'node:os';
import test from 'tape';
import { quotaOf } from '../packages/internal-native/lib/node/threads.ts';
import { attempt } from '../tools/common/process.ts';
import { nativeBackends } from '../tools/testing/harness/backends.ts';
import { printed } from '../tools/testing/harness/project.ts';
import { PRINT_BACKENDS } from '../tools/testing/harness/bundled-suites.ts';

const backends = nativeBackends();
const withBackend = async (backend, source = PRINT_BACKENDS) =>
  printed(await attempt(process.execPath, ['-e', source], { env: { STRIDED_BACKEND: backend } }));

/** Prints how many of a tiny and a large call reach the add-on. */
const COUNT_CALLS = `
  const load = require.extensions['.node'];
  let calls = 0, threads;
  require.extensions['.node'] = (module, file) => {
    load(module, file);
    for (const [key, make] of Object.entries(module.exports)) {
      if (typeof make !== 'function') continue;
      module.exports[key] = (n) => (threads = n, { deuclidean: (...args) => (calls++, make(n).deuclidean(...args)) });
    }
  };
  const deuclidean = require('@strided/deuclidean'), x = new Float64Array(5000);
  console.log([2, 5000].map((N) => (calls = 0, deuclidean(N, x, 1, x, 1), calls)).join());`;

test('the widest back end is chosen, unless STRIDED_BACKEND names one', async (t) => {
  for (const unset of [undefined, '']) t.equal(await withBackend(unset), backends[0] ?? 'wasm');
  for (const backend of [...backends, 'wasm', 'js']) t.equal(await withBackend(backend), backend);
});

test('small calls stay in TypeScript, unless a back end is forced', async (t) => {
  t.equal(await withBackend('js', COUNT_CALLS), '0,0');
  if (backends.length === 0) return t.skip('calls into C: the add-on is not built');
  t.equal(await withBackend(undefined, COUNT_CALLS), '0,1');
  t.equal(await withBackend(backends[0], COUNT_CALLS), '1,1');
});

test('a back end that cannot be had stops the load, and says why', async (t) => {
  t.match(await withBackend('fast'),
    /\w+: STRIDED_BACKEND is 'fast', but the known back ends are avx512, avx2, sse2, neon, scalar, wasm and js/);
  t.match(await withBackend(process.arch === 'arm64' ? 'avx2' : 'neon'),
    backends.length > 0 ? /but this machine has only .*scalar, wasm and js/ : /but the add-on did not load/);
  t.equal(await withBackend('fast', "console.log(require('@strided/dtrmv/js').backend)"), 'js',
    '/js ignores the variable');
});

test('STRIDED_THREADS', async (t) => {
  const withThreads = async (value, source) =>
    printed(await attempt(process.execPath, ['-e', source], { env: { STRIDED_THREADS: value } }));
  for (const bad of ['0', '-1', '1.5', 'two', ' 2', '1e1']) {
    t.match(await withThreads(bad, "require('@strided/dgemm')"),
      /dgemm: STRIDED_THREADS must be a positive integer, but is '/, bad);
  }
  if (backends.length === 0) return t.skip('the threads that C gets: the add-on is not built');
  const count = `${COUNT_CALLS} console.log(threads);`;
  const inWorker = `new (require('worker_threads').Worker)(${JSON.stringify(count)}, { eval: true })`;
  const threads = async (...args) => Number((await withThreads(...args)).split('\n')[1]);
  t.deepEqual([await threads('3', count), await threads('3', inWorker), await threads(undefined, inWorker)], [3, 3, 1]);
  const byDefault = await threads(undefined, count);
  t.ok(byDefault >= 1 && byDefault <= Math.min(availableParallelism(), 8), `${byDefault} by default`);
});

test("a container's CPU quota", (t) => {
  const quota = (groups, files) => quotaOf((file) => ({ '/proc/self/cgroup': groups, ...files })[file] ?? '');
  const root = '/sys/fs/cgroup';
  t.equal(quota('', {}), Infinity);
  t.equal(quota('0::/\n', { [`${root}/cpu.max`]: 'max 100000\n' }), Infinity);
  t.equal(quota('0::/\n', { [`${root}/cpu.max`]: '250000 100000\n' }), 2);
  t.equal(quota('0::/\n', { [`${root}/cpu.max`]: '20000 100000\n' }), 1);
  t.equal(quota('0::/a/b\n', { [`${root}/a/cpu.max`]: '300000 100000', [`${root}/a/b/cpu.max`]: '500000 100000' }), 3,
    'a limit above');
  t.equal(
    quota('0::/pod.slice:cri-containerd:x\n', { [`${root}/pod.slice:cri-containerd:x/cpu.max`]: '200000 100000' }),
    2,
    'colons',
  );
  const version1 = (us) => ({ [`${root}/cpu/cpu.cfs_quota_us`]: us, [`${root}/cpu/cpu.cfs_period_us`]: '100000\n' });
  t.deepEqual(['400000\n', '-1\n'].map((us) => quota('5:cpuset:/\n4:cpu,cpuacct:/docker/x\n', version1(us))), [4,
    Infinity], 'version 1');
  t.end();
});
