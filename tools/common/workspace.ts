import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = join(ROOT, '.cache');
export const TARBALLS = join(ROOT, 'tarballs');
export const LERNA = join(ROOT, 'node_modules/lerna/dist/cli.js');
export const HOST = `${process.platform}-${process.arch}`;

export interface Package {
  name: string;
  dir: string;
  version: string;
  description: string;
  /** A routine is one BLAS or LAPACK function, with its own C. */
  isRoutine: boolean;
  /** A routine, or a friendly package such as linalg, has an add-on, WebAssembly and a `/js` build. */
  hasKernels: boolean;
}

export function readJson<T>(file: string): T {
  return JSON.parse(readFileSync(file, 'utf8')) as T;
}

/** Writes a file, and makes its folder. Anything but text or bytes is written as JSON. */
export function write(file: string, content: string | Uint8Array | object): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file,
    typeof content === 'string' || content instanceof Uint8Array ? content : `${JSON.stringify(content, null, 2)}\n`);
}

/** The files below a folder, sorted; none if it does not exist. */
export function filesIn(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(dir, entry.name)) : [join(dir, entry.name)]))
    .sort();
}

/** The public packages. */
export const packages: Package[] = readdirSync(join(ROOT, 'packages')).sort().flatMap((name) => {
  const dir = join(ROOT, 'packages', name);
  if (!existsSync(join(dir, 'package.json'))) return [];
  const manifest = readJson<{ private?: boolean; version: string; description: string }>(join(dir, 'package.json'));
  const { version, description } = manifest;
  const isRoutine = existsSync(join(dir, 'binding.gyp'));
  const hasKernels = isRoutine || existsSync(join(dir, 'families.json'));
  return manifest.private ? [] : [{ name, dir, version, description, isRoutine, hasKernels }];
});

/** The folders of the private packages, which a build inlines. */
export const PRIVATE = readdirSync(join(ROOT, 'packages')).filter((name) => name.startsWith('internal-')).sort();

export const routines = packages.filter((pkg) => pkg.isRoutine);
export const withKernels = packages.filter((pkg) => pkg.hasKernels);

/** The packages that are built on several routines. */
export const friendly = withKernels.filter((pkg) => !pkg.isRoutine);

/** The routines with these names, or all of them if none is named. */
export function selectRoutines(names: string[]): Package[] {
  const unknown = names.find((name) => !routines.some((pkg) => pkg.name === name));
  if (unknown) {
    throw new Error(
      `There is no routine '${unknown}'. The routines are ${routines.map((pkg) => pkg.name).join(', ')}.`,
    );
  }
  return routines.filter((pkg) => names.length === 0 || names.includes(pkg.name));
}

/** The packages that some names choose for the benchmark, which also measures the friendly ones. */
export function selectMeasured(names: string[]): Package[] {
  selectRoutines(names.filter((name) => !friendly.some((pkg) => pkg.name === name)));
  return withKernels.filter((pkg) => names.length === 0 || names.includes(pkg.name));
}

export function tarballOf(pkg: Package): string {
  return join(TARBALLS, `strided-${pkg.name}-${pkg.version}.tgz`);
}
