import { join } from 'node:path';
import test from 'tape';
import { loadCopy } from '../../tools/bench/contenders.ts';
import { run } from '../../tools/common/process.ts';
import { write } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { copyArguments, describeCall, difference, nearlySame, runOn } from '../../tools/testing/oracles/compare.ts';
import { digestOf } from '../../tools/testing/oracles/digests.ts';
import { chosenRoutines } from '../../tools/testing/harness/chosen.ts';
import { printed, project, script } from '../../tools/testing/harness/project.ts';
import { definitionOf } from '../../tools/testing/harness/samples.ts';
import { inWorkers } from '../../tools/testing/harness/bundled-suites.ts';

const [widest, second] = nativeBackends();
const dir = await project();

// This stands between the add-on and libc. Once ARMED is set, it counts, and refuses every thread if that is 'fail'.
write(join(dir, 'spy.c'), `
  #define _GNU_SOURCE
  #include <dlfcn.h>
  #include <stdlib.h>
  #include <unistd.h>
  typedef int four(void *, void *, void *, void *);
  int pthread_create(void *a, void *b, void *c, void *d) {
    const char *armed = getenv("ARMED");
    if (armed && write(1, "+", 1) && *armed == 'f') return 11;
    return ((four *)dlsym(RTLD_NEXT, "pthread_create"))(a, b, c, d);
  }
  int pthread_join(void *a, void *b) {
    if (getenv("ARMED")) write(1, "-", 1);
    return ((four *)dlsym(RTLD_NEXT, "pthread_join"))(a, b, 0, 0);
  }`);
await run('gcc', ['-w', '-shared', '-fPIC', 'spy.c', '-o', 'spy.so'], { cwd: dir });

/** The routines that use no threads at any size; docs/threads.md lists the others. */
const ON_ONE_THREAD = ['dgecon', 'dgtsv', 'iladlr'];

/** What the spy prints while a routine makes its large calls: a + for each thread started, and a - for each joined. */
async function threadsOf(pkg, threads) {
  const source = `import routine from '@strided/${pkg.name}';
    import { largeCalls } from '${join(pkg.dir, 'test/definition.ts')}';
    for (const args of largeCalls()) {
      process.env.ARMED = 'count';
      routine.ndarray(...args);
      delete process.env.ARMED;
    }`;
  const env = { STRIDED_THREADS: String(threads), LD_PRELOAD: join(dir, 'spy.so') };
  return printed(await script(dir, source, { env, flags: ['--import', import.meta.resolve('tsx')] }));
}

for (const pkg of chosenRoutines) {
  const { largeCalls, judge } = await definitionOf(pkg);
  const id = `@strided/${pkg.name}`;

  test(`${pkg.name}: the same bits on 1, 2, 3 and 8 threads`, (t) => {
    const build = (backend, threads) =>
      loadCopy(dir, id, { STRIDED_BACKEND: backend, STRIDED_THREADS: String(threads) }).ndarray;
    for (const args of largeCalls()) {
      const runs = (backend, counts) => counts.map((threads) => runOn(build(backend, threads), copyArguments(args)));
      const all = runs(widest, [1, 2, 3, 8]);
      const title = describeCall(args);
      t.equal(new Set(all.map(digestOf)).size, 1, title);
      t.equal(new Set(runs(second, [1, 3]).map(digestOf)).size, 1, `and on ${second}`);
      const [plain] = judge ? [] : runs('js', [1]);
      for (const other of [all[3], ...runs('wasm', [1])]) {
        t.equal(judge ? judge(other, copyArguments(args)) : difference(other, plain, nearlySame), undefined,
          'and they are right');
      }
    }
    t.end();
  });

  test(`${pkg.name}: those calls do start threads, and join them all`, async (t) => {
    const trace = await threadsOf(pkg, 3);
    t.match(trace, ON_ONE_THREAD.includes(pkg.name) ? /^$/ : /^\+[+-]*-$/);
    t.equal(trace.split('+').length, trace.split('-').length);
  });
}

test('a factorization that fails gives the first failure, and the same bits, on any number of threads', (t) => {
  const n = 1100;
  for (const k of [0, 119, 120, 479, 480, 700, n - 1]) {
    // Rows and columns k and n - 1 are zero, so each has a zero pivot.
    const A = Float64Array.from({ length: n * n }, (_, at) => {
      const i = at % n;
      const j = Math.floor(at / n);
      return [i, j].some((line) => line === k || line === n - 1) ? 0 : i === j ? n : Math.sin(i + j);
    });
    const calls = { dpotrf: ['lower', n, A, 1, n, 0], dgetrf: [n, n, A, 1, n, 0, new Int32Array(n), 1, 0] };
    for (const [name, args] of Object.entries(calls)) {
      const all = ['1', '2', '3', '8'].map((STRIDED_THREADS) =>
        runOn(loadCopy(dir, `@strided/${name}`, { STRIDED_THREADS }).ndarray, copyArguments(args))
      );
      t.deepEqual([all[3].result, new Set(all.map(digestOf)).size], [k + 1, 1], `${name}, at ${k}`);
    }
  }
  t.end();
});

test('threaded calls from several workers at once', async (t) => {
  t.equal(printed(await script(dir, inWorkers(4, 900), { env: { STRIDED_THREADS: '3' } })), 'same');
});

test('threads are started for large calls alone, are all joined, and may fail to start', async (t) => {
  const trace = async (n, armed) =>
    printed(await script(dir, `
    const dgemm = require('@strided/dgemm'), n = ${n}, A = new Float64Array(n * n).fill(1), C = A.slice();
    process.env.ARMED = '${armed}';
    dgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, A, n, 0, C, n);
    delete process.env.ARMED;
    console.log(C.every((value) => value === n));`, {
      env: { STRIDED_THREADS: '3', LD_PRELOAD: join(dir, 'spy.so') },
    }));
  t.deepEqual([await trace(100, 'count'), await trace(800, 'count'), await trace(800, 'fail')], ['true', '++--true',
    '+true']);
});
