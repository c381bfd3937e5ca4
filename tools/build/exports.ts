import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { CACHE, readJson, type Package } from '../common/workspace.ts';

/** A package's named exports. */
export function exportsOf(pkg: Package): string[] {
  if (pkg.isRoutine) return [pkg.name, 'ndarray'];
  const { metafile } = buildSync({
    entryPoints: [join(pkg.dir, 'lib/index.ts')],
    format: 'esm',
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs)[0].exports;
}

/** Where the build of a package's declarations lists the types that they export. */
export function typeListOf(pkg: Package): string {
  return join(CACHE, 'declarations', `${pkg.name}.json`);
}

/** The types that a built package exports. */
export function typesOf(pkg: Package): string[] {
  return existsSync(typeListOf(pkg)) ? readJson(typeListOf(pkg)) : [];
}
