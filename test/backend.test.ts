import test from 'tape';
import { attempt } from '../tools/lib/process.ts';
import { nativeBackends } from '../tools/testing/backends.ts';
import { printed } from '../tools/testing/project.ts';
import { PRINT_BACKENDS } from '../tools/testing/suites.ts';

const backends = nativeBackends();
const withBackend = async (backend, source = PRINT_BACKENDS) =>
  printed(await attempt(process.execPath, ['-e', source], { env: { STRIDED_BACKEND: backend } }));

/** Prints how many of a tiny and a large call reach the add-on. */
const COUNT_CALLS = `
  const load = require.extensions['.node'];
  let calls = 0;
  require.extensions['.node'] = (module, file) => {
    load(module, file);
    for (const [key, kernel] of Object.entries(module.exports)) if (key !== 'routine') module.exports[key] = (...args) => (calls++, kernel(...args));
  };
  const deuclidean = require('@strided/deuclidean'), x = new Float64Array(5000);
  console.log([2, 5000].map((N) => (calls = 0, deuclidean(N, x, 1, x, 1), calls)).join());`;

test('the widest back end is chosen, unless STRIDED_BACKEND names one', async (t) => {
  for (const unset of [undefined, '']) t.equal(await withBackend(unset), backends[0] ?? 'js');
  for (const backend of [...backends, 'js']) t.equal(await withBackend(backend), backend);
});

test('small calls stay in TypeScript, unless a back end is forced', async (t) => {
  t.equal(await withBackend('js', COUNT_CALLS), '0,0');
  if (backends.length === 0) return t.skip('calls into C: the add-on is not built');
  t.equal(await withBackend(undefined, COUNT_CALLS), '0,1');
  t.equal(await withBackend(backends[0], COUNT_CALLS), '1,1');
});

test('a back end that cannot be had stops the load, and says why', async (t) => {
  t.match(await withBackend('fast'),
    /deuclidean: STRIDED_BACKEND is 'fast', but the known back ends are avx512, avx2, sse2, neon, scalar and js/);
  t.match(await withBackend(process.arch === 'arm64' ? 'avx2' : 'neon'),
    backends.length > 0 ? /but this machine has only .*scalar and js/ : /but the add-on did not load/);
  t.equal(await withBackend('fast', "console.log(require('@strided/dtrmv/js').backend)"), 'js',
    '/js ignores the variable');
});
