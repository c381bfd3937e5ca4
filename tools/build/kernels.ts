// Which kernels there are, and which of them each package's binaries hold.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT, filesIn, readJson, routines, type Package } from '../common/workspace.ts';

export interface Kernel {
  name: string;
  /** The package folder that it lies in. */
  dir: string;
  /** The C file that exports it. */
  source: string;
  /** The TypeScript file that describes it to the loader. */
  description: string;
}

/** A private kernel is a package's `src/<name>.c`, with `kernels/<name>.ts` in any folder of its `lib`. */
function privateKernelsIn(dir: string): Kernel[] {
  return filesIn(join(dir, 'lib')).filter((file) => basename(dirname(file)) === 'kernels').map((description) => {
    const name = basename(description, '.ts');
    return { name, dir, source: join(dir, 'src', `${name}.c`), description };
  }).filter(({ source }) => existsSync(source));
}

export const kernels: Kernel[] = [
  ...routines.map(({ name, dir }) => ({
    name,
    dir,
    source: join(dir, 'src/addon.c'),
    description: join(dir, 'lib/native.ts'),
  })),
  ...readdirSync(join(ROOT, 'packages')).sort().flatMap((name) => privateKernelsIn(join(ROOT, 'packages', name))),
];

/** In families.json, the key of the kernels that are for the add-on alone. */
const ADDON_ONLY = 'add-on';

function listedIn(pkg: Package): Record<string, string[]> {
  if (pkg.isRoutine) return { [pkg.name]: [pkg.name] };
  return pkg.hasKernels ? readJson(join(pkg.dir, 'families.json')) : {};
}

/** The kernels of each of a package's WebAssembly modules. A bundle brings a whole module, or none of it. */
export function familiesOf(pkg: Package): Record<string, string[]> {
  return Object.fromEntries(Object.entries(listedIn(pkg)).filter(([family]) => family !== ADDON_ONLY));
}

/** The kernels of a package's add-on. */
export function kernelsOf(pkg: Package): Kernel[] {
  return Object.values(listedIn(pkg)).flat().map((name) => {
    const kernel = kernels.find((known) => known.name === name);
    if (!kernel) throw new Error(`${pkg.name}/families.json names ${name}, which is no kernel.`);
    return kernel;
  });
}

/** The name that EXPORT gives a kernel in C. */
export function symbolOf(name: string): string {
  return `strided_enter_${name}`;
}

export const PRECISIONS = ['double', 'single'] as const;
export type Precision = typeof PRECISIONS[number];

/** A C file asks for floats by a definition before its first include. */
export function precisionOf(source: string): Precision {
  return /^#define STRIDED_SINGLE$/m.test(readFileSync(source, 'utf8')) ? 'single' : 'double';
}
