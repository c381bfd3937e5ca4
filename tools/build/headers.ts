// The headers that a kernel's C includes. A build copies the private ones into a routine, which then compiles alone.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../common/stamp.ts';
import { ROOT, write, type Package } from '../common/workspace.ts';
import { kernelsOf, symbolOf, type Kernel } from './kernels.ts';

/** The include folder that holds the originals of each private folder of headers. */
export const PRIVATE_INCLUDES: Record<string, string> = {
  'strided/shared/': join(ROOT, 'packages/internal-native/include'),
  'strided/private/': join(ROOT, 'packages/internal-kernels/include'),
  'strided/search/': join(ROOT, 'packages/internal-search/include'),
  'strided/linalg/': join(ROOT, 'packages/internal-algorithms/include'),
};

const CONTENTS = 'strided/contents.h';

const homeOf = (name: string): string | undefined => PRIVATE_INCLUDES[name.split('/', 2).join('/') + '/'];

const namedIn = new Map<string, string[]>();

/** Every header's name that stands in quotes in a file, since a macro may hold one too. */
function headersNamedIn(file: string): string[] {
  if (!namedIn.has(file)) namedIn.set(file, readFileSync(file, 'utf8').match(/(?<=")[\w./-]+\.h(?=")/g) ?? []);
  return namedIn.get(file) as string[];
}

/** The path of each header that some C files of a package reach, by the name under which it is included. */
function headersOf(dir: string, sources: string[]): Map<string, string> {
  const found = new Map<string, string>();
  const files = [...sources];
  for (const file of files) {
    for (const name of headersNamedIn(file).filter((name) => name !== CONTENTS && !found.has(name))) {
      const path = join(homeOf(name) ?? (name.startsWith('strided/') ? join(dir, 'include') : dirname(file)), name);
      found.set(name, path);
      files.push(path);
    }
  }
  return found;
}

/** All the C that these kernels are compiled from. */
export function sourcesOf(kernels: Kernel[]): string[] {
  return [...new Set(kernels.flatMap(({ dir, source }) => [source, ...headersOf(dir, [source]).values()]))];
}

/** The loader takes no binary that was built from other C. */
export function nativeVersion(pkg: Package): string {
  return `${pkg.version}+${digest(sourcesOf(kernelsOf(pkg))).slice(0, 12)}`;
}

/** The C that lists a package's kernels for its add-on. */
export function contentsOf(pkg: Package): string {
  const names = kernelsOf(pkg).map(({ name }) => name);
  return `#include "strided/shared/entry/contents.h"

${names.map((name) => `double ${symbolOf(name)}(struct call *c);`).join('\n')}

static const entry_point strided_entries[] = {${names.map((name) => `{"${name}", ${symbolOf(name)}}`).join(', ')}};
const addon_contents strided_contents = {"${pkg.name}", "${nativeVersion(pkg)}", ${names.length}, strided_entries};
`;
}

/** The private headers that a routine's two ways in need. */
export function shippedHeaders({ name, dir }: Package): [name: string, path: string][] {
  const sources = ['addon.c', `${name}.c`].map((file) => join(dir, 'src', file)).filter(existsSync);
  return [...headersOf(dir, sources)].filter(([header]) => homeOf(header));
}

export function shipHeaders(pkg: Package): void {
  const include = join(pkg.dir, 'include');
  for (const folder of Object.keys(PRIVATE_INCLUDES)) rmSync(join(include, folder), { recursive: true, force: true });
  for (const [name, path] of shippedHeaders(pkg)) write(join(include, name), readFileSync(path));
  write(join(include, CONTENTS), contentsOf(pkg));
}
