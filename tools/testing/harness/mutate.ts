import { appendFileSync, cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { addonOf } from '../../build/addon.ts';
import { includeFlags } from '../../build/compiler.ts';
import { embedding } from '../../build/embed.ts';
import { sourcesOf } from '../../build/headers.ts';
import { PRECISIONS, kernelsOf, precisionOf } from '../../build/kernels.ts';
import { folderOf, includesOf, unitName, unitOf } from '../../build/unit.ts';
import { attempt, run } from '../../common/process.ts';
import { PRIVATE, ROOT, write, type Package } from '../../common/workspace.ts';
import { nativeBackends } from './backends.ts';
import { bundleTests } from './bundled-suites.ts';
import { suitesOf } from './jobs.ts';
import { scratch } from './project.ts';
import { tally } from './tap.ts';

// Where the shared code lies, seen from a routine's folder.
export const SHARED_C = 'include/strided/shared/';
export const LINALG_C = 'include/strided/linalg/';
export const OWN_C = 'include/strided/kernels/';
export const HELPERS = '../internal-strided/lib/';
export const LINALG = '../internal-algorithms/lib/';
export const LOADERS = '../internal-native/lib/';

const FAILURE = /^not ok/m;

/**
 * A deliberate fault: the first `from` in a file becomes `to`, however the file is spaced and its lines are broken.
 * It runs on the widest back end if the file is C, and on `js` otherwise, unless one is named. One may be 'widest'.
 */
export type Mutant = [title: string, file: string, from: string, to: string, backend?: string];

const isInC = ([, file]: Mutant): boolean => !file.endsWith('.ts');

function backendOf(mutant: Mutant): string {
  const named = mutant[4] ?? (isInC(mutant) ? 'widest' : 'js');
  return named === 'widest' ? nativeBackends()[0] : named;
}

/** An unchanged copy for each way in which some faults are run. If one failed, catching them would prove nothing. */
export function controlsOf(mutants: Mutant[]): Mutant[] {
  const controls = new Map<string, Mutant>();
  for (const mutant of mutants) {
    const title = `unchanged ${isInC(mutant) ? 'C' : 'TypeScript'} passes on ${backendOf(mutant)}`;
    controls.set(title, [title, mutant[1], '', '', backendOf(mutant)]);
  }
  return [...controls.values()];
}

export function mutated(source: string, from: string, to: string): string {
  // The formatter may put a comma before a closing bracket.
  const escaped = (sign: string): string => (/[)\]}]/.test(sign) ? `,?\\s*\\${sign}` : `\\${sign}`);
  const tokens = (from.match(/\w+|\S/g) ?? []).map((token) => (/\w/.test(token) ? token : escaped(token)));
  const pattern = new RegExp(tokens.join('\\s*'));
  if (!pattern.test(source)) throw new Error(`the source no longer holds ${from}`);
  return source.replace(pattern, () => to);
}

/** The tests import a routine's kernel by its path, which must lead into the copy. */
function kernelFrom(dir: string): Plugin {
  const path = join(dir, 'lib/base.ts');
  return { name: 'kernel', setup: (build) => build.onResolve({ filter: /^\.\.\/lib\/base\.ts$/ }, () => ({ path })) };
}

const COMPILE = ['-O1', '-w', '-shared', '-fPIC'];

/** Makes a copy of cpu.h choose one instruction set, so that the compiler drops the kernels of the others. */
function keepOnly(backend: string, cpuHeader: string): void {
  appendFileSync(cpuHeader, `#undef ON\n#define ON(isa, name) ((void)(isa), name##_${backend})\n`);
}

/**
 * The arguments that compile the kernels which reach a friendly package's faulty file, or only its private ones if any
 * do. They are linked before the workspace's objects, which have the others.
 */
function friendlySources(pkg: Package, root: string, mutant: Mutant): string[] {
  const reaching = kernelsOf(pkg).filter((kernel) => sourcesOf([kernel]).includes(join(pkg.dir, mutant[1])));
  const own = reaching.filter(({ source }) => !source.endsWith('addon.c'));
  const faulty = own.length > 0 ? own : reaching;
  keepOnly(backendOf(mutant), join(root, 'packages/internal-native', SHARED_C, 'cpu.h'));
  const units = PRECISIONS.filter((precision) => faulty.some(({ source }) => precisionOf(source) === precision));
  for (const precision of units) write(join(root, `${precision}.c`), unitOf(faulty, precision));
  const includes = includesOf(faulty);
  return [
    ...includeFlags([...includes.map((folder) => join(root, relative(ROOT, folder))), ...includes]),
    ...units.map((precision) => join(root, `${precision}.c`)),
    ...[pkg.name, ...PRECISIONS.map(unitName)].map((name) => join(folderOf('local'), `${name}.o`)),
    '-Wl,--allow-multiple-definition',
  ];
}

/** Builds the add-on of a copy of a package, under `root`. A routine compiles alone, from its own headers. */
async function compileCopy(pkg: Package, root: string, mutant: Mutant): Promise<void> {
  const dir = join(root, 'packages', pkg.name);
  const addon = addonOf({ ...pkg, dir });
  mkdirSync(dirname(addon), { recursive: true });
  if (pkg.isRoutine) keepOnly(backendOf(mutant), join(dir, SHARED_C, 'cpu.h'));
  const sources = pkg.isRoutine
    ? [...includeFlags([join(dir, 'include')]), join(dir, 'src/addon.c')]
    : friendlySources(pkg, root, mutant);
  await run('clang', [...COMPILE, ...sources, '-o', addon]);
}

/** Whether a package's quick tests fail on a copy of its source with one fault. It throws if the copy does not load. */
export async function isCaught(pkg: Package, mutant: Mutant): Promise<boolean> {
  const [, file, from, to] = mutant;
  const root = scratch();
  const copy = join(root, 'packages');
  const dir = join(copy, pkg.name);
  for (const name of [pkg.name, 'complex', 'memory', ...PRIVATE]) {
    cpSync(join(ROOT, 'packages', name), join(copy, name), {
      recursive: true,
      filter: (path) => !/[\\/](build|dist|prebuilds)$/.test(path),
    });
  }
  write(join(dir, file), mutated(readFileSync(join(dir, file), 'utf8'), from, to));
  if (isInC(mutant)) await compileCopy(pkg, root, mutant);
  else if (nativeBackends().includes(backendOf(mutant))) cpSync(addonOf(pkg), addonOf({ ...pkg, dir }));

  const entryOf = (name: string): string => (name === 'internal-native' ? 'lib/node.ts' : 'lib/index.ts');
  const entries = PRIVATE.map((name) => [`@strided/${name}`, join(copy, name, entryOf(name))]);
  const { plugins = [], define, alias } = embedding(pkg);
  // A run ends at its first failure, so a test file that is named as the faulty file's folder goes first.
  const isNear = (suite: string): number => Number(file.includes(`/${basename(suite, '.test.ts')}/`));
  const suites = suitesOf([pkg]).sort((a, b) => isNear(b) - isNear(a));
  const tests = await bundleTests(join(dir, 'dist/tests.cjs'), suites, {
    external: [],
    plugins: [kernelFrom(dir), ...plugins],
    define: { ...define, 'process.env.TEST_DEPTH': '"whole"' },
    alias: { ...alias, [`@strided/${pkg.name}`]: join(dir, 'lib/index.ts'), ...Object.fromEntries(entries) },
  });
  const env = { STRIDED_BACKEND: backendOf(mutant), STRIDED_THREADS: '3' };
  const outcome = await attempt(process.execPath, [tests], { env, seconds: 120, until: FAILURE });
  rmSync(root, { recursive: true });
  if (!outcome.stdout.startsWith('TAP')) throw new Error(`${pkg.name}: the tests did not start\n${outcome.stderr}`);
  if (outcome.status === 'SIGTERM' && !FAILURE.test(outcome.stdout)) {
    throw new Error(`${pkg.name}: the tests hang with ${to} for ${from}`);
  }
  return tally(outcome).failed > 0;
}
