import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { ROOT, packages, routines, write, type Package } from '../../common/workspace.ts';
import type { Outcome } from '../../common/process.ts';
import type { Assert } from '../oracles/compare.ts';
import { REPEATED, chosenPackages } from './chosen.ts';
import { suitesOf } from './jobs.ts';
import { tally } from './tap.ts';

/** The tests of a package that use nothing from Node: one file of a routine's, and all of any other package's. */
export function portableTestsOf(pkg: Package): string[] {
  return pkg.isRoutine ? [join(pkg.dir, 'test', `${pkg.name}.test.ts`)] : suitesOf([pkg]);
}

/** Bundles test files with tape into one script. By default it requires the packages from wherever it is run. */
export async function bundleTests(outfile: string, files = chosenPackages.flatMap(portableTestsOf),
  options: BuildOptions = {}): Promise<string> {
  await build({
    stdin: { contents: files.map((file) => `import ${JSON.stringify(file)};`).join('\n'), resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: 'node',
    external: packages.map((pkg) => `@strided/${pkg.name}`),
    logLevel: 'error',
    // The packages declare that they have no side effects, which their test files do.
    ignoreAnnotations: true,
    ...options,
    define: { 'process.env.TEST_DEPTH': JSON.stringify(REPEATED), ...options.define },
  });
  return outfile;
}

/** One assertion that a run of tests passed. */
export function assertPassed(t: Assert, outcome: Outcome, title: string): void {
  const { passed, failed, report } = tally(outcome);
  t.equal(failed > 0 ? report : '', '', `${title}: ${passed} assertions`);
}

/** A CommonJS script that prints the distinct back ends of all the routines. */
export const PRINT_BACKENDS = `console.log([...new Set([${
  routines.map(({ name }) => `require('@strided/${name}').backend`)
}])].join());`;

/** A CommonJS script that solves one system of order n in several workers at once, and prints `same` if all agree. */
export function inWorkers(count: number, n: number): string {
  return `
    const { Worker, isMainThread, parentPort } = require('node:worker_threads'), dgesv = require('@strided/dgesv');
    const n = ${n}, A = Float64Array.from({ length: n * n }, (_, k) => (k * k % 1009) / 1009 + (k % (n + 1) ? 0 : 9));
    const b = new Float64Array(n).map((_, i) => A.subarray(i * n, i * n + n).reduce((sum, value) => sum + value));
    const solve = () => (dgesv('row-major', n, 1, A, n, new Int32Array(n), b, 1), b.join());
    if (isMainThread) {
      const answer = () => new Promise((resolve) => new Worker(__filename).on('message', resolve));
      const answers = Promise.all([...Array.from({ length: ${count} }, answer), solve()]);
      const isRight = b.every((value) => Math.abs(value - 1) < 1e-6);
      answers.then((all) => console.log(new Set(all).size === 1 && isRight ? 'same' : 'different'));
    } else {
      parentPort.postMessage(solve());
    }`;
}

/** Writes the scripts that check an installed project on another platform. */
export async function writeChecks(dir: string): Promise<void> {
  write(join(dir, 'backends.cjs'), PRINT_BACKENDS);
  write(join(dir, 'workers.cjs'), inWorkers(1, 620));
  await bundleTests(join(dir, 'suites.cjs'));
}
