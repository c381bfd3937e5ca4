// npm test [-- names]       the suites on every back end, and the quick tests in test/
// npm test -- --slow        instead, the slow tests in test/slow, on a sample
// npm run test:all          both, in their whole breadth
// --quick or --slow runs one of the two. --part 2/3 runs the second of three parts of the jobs.
// --strict fails if the add-on is missing or a test is skipped.
// Names choose the test files whose paths contain them. A package's name also chooses its part of the slow tests.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { packAll } from '../build/tarballs.ts';
import { installTarballs } from '../common/kit.ts';
import { attempt, inParallel } from '../common/process.ts';
import { ROOT, packages } from '../common/workspace.ts';
import { nativeBackends, untestedBackends } from '../testing/harness/backends.ts';
import { quickJobs, slowJobs, type Job } from '../testing/harness/jobs.ts';
import { INSTALLED } from '../testing/harness/project.ts';
import { tally } from '../testing/harness/tap.ts';

const flag = { type: 'boolean' } as const;
const { values: { all = false, quick, slow, strict, part = '1/1' }, positionals } = parseArgs({
  options: { all: flag, quick: flag, slow: flag, strict: flag, part: { type: 'string' } },
  allowPositionals: true,
});
const [ownPart, parts] = part.split('/').map(Number);

const chosen = positionals.filter((name) => packages.some((pkg) => pkg.name === name));
if (chosen.length > 0) process.env.TESTED_PACKAGES = chosen.join();
if (all) process.env.TEST_TIER = 'all';

function isWanted(file: string): boolean {
  if (positionals.length === 0 || positionals.some((name) => relative(ROOT, file).includes(name))) return true;
  return chosen.length > 0 && readFileSync(file, 'utf8').includes('harness/chosen.ts');
}

let passed = 0;
let failed = 0;
let skipped = 0;

async function perform({ title, files, backend, depth, preload }: Job): Promise<void> {
  const started = Date.now();
  const loaded = preload ? [preload, ...files] : files;
  const args = ['--import', 'tsx', join(ROOT, 'tools/testing/harness/run-files.ts'), ...loaded];
  const env = { STRIDED_BACKEND: backend, TEST_DEPTH: depth };
  const result = tally(await attempt(process.execPath, args, { env, seconds: 3600 }));
  passed += result.passed;
  failed += result.failed + (strict ? result.skipped.length : 0);
  skipped += strict ? 0 : result.skipped.length;
  const seconds = Math.round((Date.now() - started) / 1000);
  const counts = `${result.passed} of ${result.passed + result.failed} assertions`;
  console.log(`${result.failed > 0 ? 'FAIL' : 'ok  '} ${title}: ${counts}, ${seconds} s`);
  for (const line of result.skipped) console.log(`     skipped: ${line}`);
  if (result.report) console.log(result.report);
}

async function performAll(jobs: Job[]): Promise<void> {
  const wanted = jobs.map((job) => ({ ...job, files: job.files.filter(isWanted) }));
  await inParallel(wanted.filter(({ files }, k) => files.length > 0 && k % parts === ownPart - 1), perform);
}

const backends = nativeBackends();
if (backends.length === 0) {
  console.log('The add-ons are not built, so only WebAssembly and TypeScript are tested.');
  if (strict) failed++;
}

if (!slow) await performAll(quickJobs(backends, all));
if (slow || (all && !quick)) {
  console.log(await packAll());
  await installTarballs(INSTALLED);
  await performAll(slowJobs());
}

const untested = untestedBackends(backends);
if (untested.length > 0) console.log(`Not tested, since this machine cannot run them: ${untested.join(', ')}.`);
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
