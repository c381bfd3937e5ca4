import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, run } from '../common/process.ts';
import { ROOT, write, type Package } from '../common/workspace.ts';
import { WARNINGS, includesOf } from './compiler.ts';
import { shipHeaders } from './headers.ts';

export function addonOf(pkg: Package): string {
  return join(pkg.dir, 'build/Release', `${pkg.name}.node`);
}

/** Copies in what an installed package needs to compile by itself. */
export function shipSources(pkg: Package): void {
  shipHeaders(pkg);
  // It goes in src/ because `npm ci` runs node-gyp for a binding.gyp beside package.json, in spite of "gypfile": false.
  const variables = `'routine': '${pkg.name}', 'glue': 'addon.c', 'headers': ['../include'], `;
  const shared = readFileSync(join(ROOT, 'packages/internal-native/addon.gypi'), 'utf8').replace(/^#.*\n/, '');
  write(join(pkg.dir, 'src/binding.gyp'), shared.replace("'variables': {", `$&${variables}`));
}

/** node-gyp knows where Visual Studio is. Without one, it fails to configure, and the add-on is left out. */
async function buildWithGyp(pkg: Package): Promise<void> {
  const gyp = join(ROOT, 'node_modules/node-gyp/bin/node-gyp.js');
  const configured = await attempt(process.execPath, [gyp, 'configure', '--', '-Dwerror=1'], { cwd: pkg.dir });
  if (configured.status === 0) await run(process.execPath, [gyp, 'build'], { cwd: pkg.dir });
}

/** Builds the add-on for this machine, if it has a compiler. An error in the C fails the build. */
export async function buildAddon(pkg: Package, compiler: string | undefined): Promise<void> {
  // Binaries from an earlier build must not stand in for this one.
  for (const folder of ['build', 'prebuilds']) rmSync(join(pkg.dir, folder), { recursive: true, force: true });
  if (process.platform === 'win32') return buildWithGyp(pkg);
  if (!compiler) return;

  // Calling the compiler directly needs neither Python nor make, and saves a second for each routine.
  mkdirSync(dirname(addonOf(pkg)), { recursive: true });
  const link = process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];
  const [command, ...leading] = compiler.split(' ');
  await run(command, [
    ...leading,
    '-O2',
    '-fno-tree-vectorize',
    // Without this, Clang turns a shift of accumulators into memmove, which takes them out of their registers.
    '-fno-builtin',
    '-fPIC',
    '-fvisibility=hidden',
    ...WARNINGS,
    ...includesOf(pkg.dir),
    ...link,
    join(pkg.dir, 'src/addon.c'),
    '-o',
    addonOf(pkg),
  ]);
}
