// The add-on for this machine, by its own compiler.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../common/process.ts';
import { HOST, type Package } from '../common/workspace.ts';
import { LOCAL, SECTIONS, STRICT } from './flags.ts';
import { buildWithGyp } from './gyp.ts';
import { objectsOf } from './unit.ts';

export function addonOf(pkg: Package): string {
  return join(pkg.dir, 'build/Release', `${pkg.name}.node`);
}

const LINK = process.platform === 'darwin'
  ? ['-bundle', '-undefined', 'dynamic_lookup', '-Wl,-dead_strip']
  : ['-shared', '-Wl,--gc-sections'];

/** Builds nothing without a compiler. An error in the C fails the build. */
export async function buildAddon(pkg: Package, compiler: string | undefined): Promise<void> {
  // Binaries from an earlier build must not stand in for this one.
  for (const folder of ['build', 'prebuilds']) rmSync(join(pkg.dir, folder), { recursive: true, force: true });
  if (process.platform === 'win32') return buildWithGyp(pkg, addonOf(pkg));
  if (!compiler) return;

  // Calling the compiler directly needs neither Python nor make.
  const [command, ...leading] = compiler.split(' ');
  const flags = [...leading, ...LOCAL, ...SECTIONS, ...STRICT];
  const objects = await objectsOf(pkg, {
    name: 'local',
    facts: [HOST, command, ...flags],
    compile: (source, object, more) => run(command, [...flags, ...more, '-c', source, '-o', object]),
  });
  mkdirSync(dirname(addonOf(pkg)), { recursive: true });
  await run(command, [...leading, ...LINK, ...objects, '-o', addonOf(pkg)]);
}
