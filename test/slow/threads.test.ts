import { join } from 'node:path';
import test from 'tape';
import { loadCopy } from '../../tools/bench/contenders.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { ROOT, write } from '../../tools/common/workspace.ts';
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
  }`);
await run('gcc', ['-w', '-shared', '-fPIC', 'spy.c', '-o', 'spy.so'], { cwd: dir });

/** The routines that use no threads at any size; docs/threads.md lists the others. */
const ON_ONE_THREAD = ['dgecon', 'dgtsv', 'iladlr'];

/** Waits until the process has no more threads than it has here, for at most ten seconds, and gives the surplus. */
const THREADS_LEFT = `
  import { readdirSync } from 'node:fs';
  import { setTimeout as pause } from 'node:timers/promises';
  const threadsNow = () => readdirSync('/proc/self/task').length, threadsBefore = threadsNow();
  async function threadsLeft() {
    for (let turn = 0; turn < 1000 && threadsNow() > threadsBefore; turn++) await pause(10);
    return Math.max(threadsNow() - threadsBefore, 0);
  }`;

/** A + for each thread that a routine's large calls start, and then how many of those are left after a pause. */
async function threadsOf(pkg, threads) {
  const source = `import routine from '@strided/${pkg.name}';
    import { largeCalls } from '${join(pkg.dir, 'test/definition.ts')}';
    ${THREADS_LEFT}
    for (const args of largeCalls()) {
      process.env.ARMED = 'count';
      routine.ndarray(...args);
      delete process.env.ARMED;
    }
    console.log(String(await threadsLeft()));`;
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

  test(`${pkg.name}: those calls do start threads, which end by themselves`, async (t) => {
    t.match(await threadsOf(pkg, 3), ON_ONE_THREAD.includes(pkg.name) ? /^0$/ : /^\++0$/);
  });
}

test("the friendly packages' large jobs start threads, and give the same bits on any number", async (t) => {
  const args = ['--import', import.meta.resolve('tsx'), join(ROOT, 'test/support/large-jobs.ts')];
  const linesOn = async (STRIDED_THREADS) => {
    const env = { STRIDED_THREADS, LD_PRELOAD: join(dir, 'spy.so') };
    return printed(await attempt(process.execPath, args, { cwd: dir, env })).split('\n');
  };
  const alone = await linesOn('1');
  t.ok(alone.length >= 9 && alone.every((line) => /^\w+ [\da-f]{40}$/.test(line)), `${alone.length} jobs`);
  for (const threads of ['2', '3', '8']) {
    t.deepEqual((await linesOn(threads)).map((line) => /^\++(.*)/.exec(line)?.[1]), alone, `on ${threads}`);
  }
});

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

test('threads are started for large calls alone, and may fail to start', async (t) => {
  const trace = async (n, armed) =>
    printed(await script(dir, `
    const dgemm = require('@strided/dgemm'), n = ${n}, A = new Float64Array(n * n).fill(1), C = A.slice();
    process.env.ARMED = '${armed}';
    dgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, A, n, 0, C, n);
    delete process.env.ARMED;
    console.log(C.every((value) => value === n));`, {
      env: { STRIDED_THREADS: '3', LD_PRELOAD: join(dir, 'spy.so') },
    }));
  t.deepEqual([await trace(100, 'count'), await trace(800, 'count'), await trace(800, 'fail')], ['true', '++true',
    '+true']);
});

test('a worker may be terminated while its helpers work or linger', async (t) => {
  // Only the workers load the add-on, so it is unloaded with each of them.
  const busy = `
    const dgemm = require('@strided/dgemm'), n = 200, A = new Float64Array(n * n).fill(1), C = A.slice();
    for (let call = 0; ; call++) {
      dgemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, A, n, 0, C, n);
      if (call === 3) require('node:worker_threads').parentPort.postMessage(C[0]);
    }`;
  const source = `
    import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    ${THREADS_LEFT}
    const answers = new Set();
    for (let round = 0; round < 40; round++) {
      const worker = new Worker(${JSON.stringify(busy)}, { eval: true });
      answers.add((await once(worker, 'message'))[0]);
      await worker.terminate();
    }
    console.log([...answers, await threadsLeft()].join(' '));`;
  t.equal(printed(await script(dir, source, { env: { STRIDED_THREADS: '4' } })), '200 0');
});
