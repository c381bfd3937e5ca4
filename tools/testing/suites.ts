import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { ROOT, packages, routines, type Package } from '../lib/workspace.ts';
import type { Outcome } from '../lib/process.ts';
import type { Assert } from './compare.ts';
import { tally } from './tap.ts';

export const suiteOf = (pkg: Package): string => join(pkg.dir, 'test', `${pkg.name}.test.ts`);

/** Bundles test files with tape into one script. By default it requires the packages from wherever it is run. */
export async function bundleTests(outfile: string, files = packages.map(suiteOf),
  options: BuildOptions = {}): Promise<string> {
  await build({
    stdin: { contents: files.map((file) => `import ${JSON.stringify(file)};`).join('\n'), resolveDir: ROOT },
    outfile,
    bundle: true,
    platform: 'node',
    external: ['@strided/*'],
    logLevel: 'error',
    // The packages declare that they have no side effects, which their test files do.
    ignoreAnnotations: true,
    ...options,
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
