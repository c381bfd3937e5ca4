// npm test [-- names]       the suites on every back end, and the quick tests in test/
// npm run test:all          those, and the slow tests in test/slow
// --slow-only leaves out the quick ones. --strict fails if the add-on is missing or a test is skipped.
// Names choose the test files whose paths contain them. A package's name also chooses its part of the slow tests.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { packAll } from '../build/tarballs.ts';
import { attempt, inParallel } from '../common/process.ts';
import { ROOT, filesIn, packages } from '../common/workspace.ts';
import { nativeBackends, untestedBackends } from '../testing/harness/backends.ts';
import { tally } from '../testing/harness/tap.ts';

const flag = { type: 'boolean' } as const;
const { values: { all, 'slow-only': slow, strict }, positionals } = parseArgs({
  options: { all: flag, 'slow-only': flag, strict: flag },
  allowPositionals: true,
});

/** The slow tests that start first, the last one soonest, so that no core is left with one of them at the end. */
const LONGEST = ['spectra', 'memory', 'git', 'private-kernels', 'platforms', 'sanitizers', 'mutants', 'emulators',
  'docs'];

const ALLOCATED = join(ROOT, 'test/support/allocated.ts');

interface Job {
  title: string;
  files: string[];
  backend?: string;
}

const chosen = positionals.filter((name) => packages.some((pkg) => pkg.name === name));
if (chosen.length > 0) process.env.TESTED_PACKAGES = chosen.join();

function isWanted(file: string): boolean {
  if (positionals.length === 0 || positionals.some((name) => relative(ROOT, file).includes(name))) return true;
  return chosen.length > 0 && readFileSync(file, 'utf8').includes('harness/chosen.ts');
}

const testsIn = (dir: string): string[] =>
  filesIn(dir).filter((file) => dirname(file) === dir && file.endsWith('.test.ts') && isWanted(file));

let passed = 0;
let failed = 0;
let skipped = 0;

async function perform({ title, files, backend }: Job): Promise<void> {
  if (files.length === 0) return;
  const started = Date.now();
  const args = ['--import', 'tsx', join(ROOT, 'tools/testing/harness/run-files.ts'), ...files];
  const result = tally(await attempt(process.execPath, args, { env: { STRIDED_BACKEND: backend }, seconds: 1800 }));
  passed += result.passed;
  failed += result.failed + (strict ? result.skipped.length : 0);
  skipped += strict ? 0 : result.skipped.length;
  const seconds = Math.round((Date.now() - started) / 1000);
  const counts = `${result.passed} of ${result.passed + result.failed} assertions`;
  console.log(`${result.failed > 0 ? 'FAIL' : 'ok  '} ${title}: ${counts}, ${seconds} s`);
  for (const line of result.skipped) console.log(`     skipped: ${line}`);
  if (result.report) console.log(result.report);
}

const backends = nativeBackends();
if (backends.length === 0) {
  console.log('The add-ons are not built, so only WebAssembly and TypeScript are tested.');
  if (strict) failed++;
}

const untested = untestedBackends(backends);

const alone = (file: string): Job => ({ title: basename(file, '.test.ts'), files: [file] });
if (!slow) {
  const files = packages.flatMap((pkg) => testsIn(join(pkg.dir, 'test')));
  await inParallel([
    ...['js', 'wasm', ...backends].map((backend) => ({ title: `suites on ${backend}`, files, backend })),
    {
      title: 'suites on wasm, with arrays from allocate',
      files: files.length > 0 ? [ALLOCATED, ...files] : [],
      backend: 'wasm',
    },
    { title: 'suites with the back end chosen by size', files },
    ...testsIn(join(ROOT, 'test')).map(alone),
  ], perform);
}
if (all || slow) {
  console.log(await packAll());
  const rank = (file: string): number => LONGEST.indexOf(basename(file, '.test.ts'));
  await inParallel(testsIn(join(ROOT, 'test/slow')).sort((a, b) => rank(b) - rank(a)).map(alone), perform);
}

if (untested.length > 0) console.log(`Not tested, since this machine cannot run them: ${untested.join(', ')}.`);
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
