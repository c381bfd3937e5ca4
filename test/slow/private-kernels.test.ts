// The friendly packages' own kernels have no C interface, so their whole add-ons are built with a sanitizer.
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'tape';
import { addonOf } from '../../tools/build/addon.ts';
import { objectsOf } from '../../tools/build/unit.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { ROOT, friendly } from '../../tools/common/workspace.ts';
import { suitesOf } from '../../tools/testing/harness/jobs.ts';
import { firstOrAll } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { assertPassed, bundleTests } from '../../tools/testing/harness/bundled-suites.ts';
import { complaint, printed, project } from '../../tools/testing/harness/project.ts';

const FLAGS = ['-Og', '-fPIC', '-fvisibility=hidden', '-fsanitize=address', '-DSTRIDED_ASSERTIONS'];
const dir = await project(friendly);

for (const pkg of friendly) {
  const objects = await objectsOf(pkg, {
    name: 'sanitized',
    facts: FLAGS,
    compile: (source, object, more) => run('gcc', [...FLAGS, ...more, '-c', source, '-o', object]),
  });
  // An add-on that was built in place is preferred to the prebuilt one.
  const addon = addonOf({ ...pkg, dir: join(dir, 'node_modules/@strided', pkg.name) });
  mkdirSync(dirname(addon), { recursive: true });
  await run('gcc', ['-shared', '-fsanitize=address', ...objects, '-o', addon]);
}

const LD_PRELOAD = (await run('gcc', ['-print-file-name=libasan.so'])).trim();
const env = { LD_PRELOAD, ASAN_OPTIONS: 'detect_leaks=0', STRIDED_THREADS: '3' };

/** A sanitizer's runtime can collide with a randomised layout. */
const sanitized = (file, STRIDED_BACKEND) =>
  attempt('setarch', ['-R', process.execPath, file], { cwd: dir, env: { ...env, STRIDED_BACKEND } });

test('it is the sanitized add-ons that load', async (t) => {
  for (const { name } of friendly) {
    const source = `require('@strided/${name}').backend;
      console.log(require('node:fs').readFileSync('/proc/self/maps', 'utf8').match(/\\w+\\/${name}.node/)[0]);`;
    t.equal(printed(await attempt('setarch', ['-R', process.execPath, '-e', source], { cwd: dir, env })),
      `Release/${name}.node`);
  }
});

test('the suites and the large jobs stay within their memory', async (t) => {
  const suites = await bundleTests(join(dir, 'suites.cjs'), suitesOf(friendly));
  const jobs = await bundleTests(join(dir, 'jobs.cjs'), [join(ROOT, 'test/support/large-jobs.ts')]);
  const backends = nativeBackends();
  assertPassed(t, await sanitized(suites, backends[0]), `the suites on ${backends[0]}`);
  for (const backend of firstOrAll(backends, 2)) {
    t.equal(complaint(await sanitized(jobs, backend)), '', `the jobs on ${backend}`);
  }
});

test('no write to a sparse matrix, from another thread, leads a kernel out of its arrays', async (t) => {
  const racing = await bundleTests(join(dir, 'racing.cjs'), [join(ROOT, 'test/support/racing-patterns.ts')]);
  t.equal(printed(await sanitized(racing, nativeBackends()[0])), 'every call ended, and some met a write');
});
