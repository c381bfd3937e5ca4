// All the kernels are compiled as one unit, once for each target. Each package's binary is then linked from that.
import { join, relative } from 'node:path';
import { digest, unlessFresh } from '../common/stamp.ts';
import { CACHE, ROOT, write, type Package } from '../common/workspace.ts';
import { includeFlags } from './compiler.ts';
import { PRIVATE_INCLUDES, contentsOf, sourcesOf } from './headers.ts';
import { kernels, type Kernel } from './kernels.ts';

/** A unit includes its kernels by their paths from the root. The originals come before the routines' copies. */
export function includesOf(chosen: Kernel[]): string[] {
  return [...new Set([ROOT, ...Object.values(PRIVATE_INCLUDES), ...chosen.map(({ dir }) => join(dir, 'include'))])];
}

export function unitOf(chosen: Kernel[]): string {
  const includes = chosen.map(({ source }) => `#include "${relative(ROOT, source).replaceAll('\\', '/')}"\n`);
  return `#define STRIDED_LINKED\n${includes.join('')}`;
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

async function compileUnit(target: Target): Promise<string> {
  const [source, object, stamp] = ['unit.c', 'unit.o', 'stamp'].map((file) => join(folderOf(target.name), file));
  await unlessFresh(stamp, digest(sourcesOf(kernels), ...target.facts), object, async () => {
    write(source, unitOf(kernels));
    await target.compile(source, object, includeFlags(includesOf(kernels)));
  });
  return object;
}

const started = new Map<string, Promise<string>>();

/** The object that holds every kernel. All who ask for it wait for one compilation. */
export function sharedObject(target: Target): Promise<string> {
  if (!started.has(target.name)) started.set(target.name, compileUnit(target));
  return started.get(target.name) as Promise<string>;
}

/** The objects that a package's add-on is linked from. Its contents tell the linker which kernels to keep. */
export async function objectsOf(pkg: Package, target: Target): Promise<string[]> {
  const shared = await sharedObject(target);
  const [source, object] = ['c', 'o'].map((extension) => join(folderOf(target.name), `${pkg.name}.${extension}`));
  write(source, contentsOf(pkg));
  await target.compile(source, object, includeFlags(includesOf([])));
  return [object, shared];
}
