// The kernels of each precision are compiled as one unit, once for each target. Each package is linked from those.
import { join, relative } from 'node:path';
import { digest, unlessFresh } from '../common/stamp.ts';
import { CACHE, ROOT, write, type Package } from '../common/workspace.ts';
import { includeFlags } from './compiler.ts';
import { PRIVATE_INCLUDES, contentsOf, sourcesOf } from './headers.ts';
import { PRECISIONS, kernels, precisionOf, type Kernel, type Precision } from './kernels.ts';

/** A unit includes its kernels by their paths from the root. The originals come before the routines' copies. */
export function includesOf(chosen: Kernel[]): string[] {
  return [...new Set([ROOT, ...Object.values(PRIVATE_INCLUDES), ...chosen.map(({ dir }) => join(dir, 'include'))])];
}

const PREAMBLES: Record<Precision, string> = {
  double: '',
  // A double literal among floats would halve a kernel's speed in silence.
  single: '#define STRIDED_SINGLE\n#ifdef __GNUC__\n#pragma GCC diagnostic error "-Wdouble-promotion"\n#endif\n',
};

/** The C that includes those of some kernels that have this precision. */
export function unitOf(chosen: Kernel[], precision: Precision): string {
  const sources = chosen.map(({ source }) => source).filter((source) => precisionOf(source) === precision);
  const paths = ['strided/shared/addon.h', ...sources.map((source) => relative(ROOT, source).replaceAll('\\', '/'))];
  return `#define STRIDED_LINKED\n${PREAMBLES[precision]}${paths.map((path) => `#include "${path}"\n`).join('')}`;
}

export interface Target {
  name: string;
  /** All that its objects depend on, but for the C. */
  facts: string[];
  /** Compiles a C file with these flags added. */
  compile(source: string, object: string, flags: string[]): Promise<unknown>;
}

export function folderOf(target: string): string {
  return join(CACHE, 'objects', target);
}

/** The name that a unit's source, object and stamp have before their extensions. */
export function unitName(precision: Precision): string {
  return `${precision}-unit`;
}

async function compileUnit(target: Target, precision: Precision): Promise<string> {
  const path = join(folderOf(target.name), unitName(precision));
  const [source, object, stamp] = [`${path}.c`, `${path}.o`, `${path}.stamp`];
  const own = kernels.filter((kernel) => precisionOf(kernel.source) === precision);
  await unlessFresh(stamp, digest(sourcesOf(own), unitOf(own, precision), ...target.facts), object, async () => {
    write(source, unitOf(own, precision));
    await target.compile(source, object, includeFlags(includesOf(own)));
  });
  return object;
}

async function compileUnits(target: Target): Promise<string[]> {
  const objects: string[] = [];
  for (const precision of PRECISIONS) objects.push(await compileUnit(target, precision));
  return objects;
}

const started = new Map<string, Promise<string[]>>();

/** The objects that hold every kernel. All who ask for them wait for one compilation. */
export function sharedObjects(target: Target): Promise<string[]> {
  if (!started.has(target.name)) started.set(target.name, compileUnits(target));
  return started.get(target.name) as Promise<string[]>;
}

/** The objects that a package's add-on is linked from. Its contents tell the linker which kernels to keep. */
export async function objectsOf(pkg: Package, target: Target): Promise<string[]> {
  const shared = await sharedObjects(target);
  const [source, object] = ['c', 'o'].map((extension) => join(folderOf(target.name), `${pkg.name}.${extension}`));
  write(source, contentsOf(pkg));
  await target.compile(source, object, includeFlags(includesOf([])));
  return [object, ...shared];
}
