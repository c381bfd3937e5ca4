import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { addonOf } from '../build/addon.ts';
import { NODE_API } from '../build/compiler.ts';
import { attempt, run } from '../lib/process.ts';
import { ROOT, write, type Package } from '../lib/workspace.ts';
import { nativeBackends } from './backends.ts';
import { scratch } from './project.ts';
import { bundleTests, suiteOf } from './suites.ts';
import { tally } from './tap.ts';

export const HEADERS = '../internal-native/include/strided/shared/';
export const HELPERS = '../internal-strided/lib/';

const FAILURE = /^not ok/m;

/** A deliberate fault: the first `from` in a file, named from the package's folder, becomes `to`. C runs on the widest back end unless one is named. */
export type Mutant = [title: string, file: string, from: string, to: string, backend?: string];

/** Whether a routine's quick tests fail on a copy of its source with one fault. It throws if the copy does not build or load. */
export async function isCaught(pkg: Package, [, file, from, to, backend]: Mutant): Promise<boolean> {
  const copy = scratch(), dir = join(copy, pkg.name);
  for (const name of [pkg.name, 'complex', 'internal-strided', 'internal-native']) {
    cpSync(join(ROOT, 'packages', name), join(copy, name), {
      recursive: true,
      filter: (path) => !/[\\/](build|dist|prebuilds)$/.test(path),
    });
  }
  const edit = (path: string, old: string, text: string): void => {
    const source = readFileSync(join(dir, path), 'utf8');
    if (!source.includes(old)) throw new Error(`${pkg.name}: ${path} no longer holds ${old}`);
    write(join(dir, path), source.replace(old, () => text));
  };
  edit(file, from, to);
  // Only AVX-512 weaves. Without it, the copy weaves at the other widths, so that faults in weaving still run.
  const [widest] = nativeBackends();
  if (widest !== 'avx512') edit(`${HEADERS}vector.h`, 'WEAVES(step) (W == 8 &&', 'WEAVES(step) (W > 1 &&');

  const inC = !file.endsWith('.ts');
  if (inC) {
    const addon = addonOf({ ...pkg, dir });
    mkdirSync(join(addon, '..'), { recursive: true });
    const includes = [join(copy, 'internal-native/include'), join(dir, 'include'), join(NODE_API, 'include')].flatMap((
      path,
    ) => ['-I', path]);
    await run('clang', ['-O1', '-w', '-shared', '-fPIC', ...includes, join(dir, 'src/addon.c'), '-o', addon]);
  }
  const tests = await bundleTests(join(dir, 'dist/tests.cjs'), [suiteOf(pkg), join(pkg.dir, 'test/properties.test.ts')],
    {
      external: [],
      alias: {
        [`@strided/${pkg.name}`]: join(dir, 'lib/index.ts'),
        '@strided/internal-strided': join(copy, 'internal-strided/lib/index.ts'),
        '@strided/internal-native': join(copy, 'internal-native/lib/load.ts'),
      },
    });
  const env = { STRIDED_BACKEND: inC ? backend ?? widest : 'js' };
  const outcome = await attempt(process.execPath, [tests], { env, seconds: 60, until: FAILURE });
  rmSync(copy, { recursive: true });
  if (!outcome.stdout.startsWith('TAP')) throw new Error(`${pkg.name}: the tests did not start\n${outcome.stderr}`);
  if (outcome.status === 'SIGTERM' && !FAILURE.test(outcome.stdout)) {
    throw new Error(`${pkg.name}: the tests hang with ${to} for ${from}`);
  }
  return tally(outcome).failed > 0;
}
