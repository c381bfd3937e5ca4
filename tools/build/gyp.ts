// node-gyp compiles an installed routine, and the workspace's add-ons on Windows.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, run } from '../common/process.ts';
import { ROOT, write, type Package } from '../common/workspace.ts';
import { FREESTANDING, INLINE_ATOMICS, LOCAL, STRICT, WARNINGS } from './flags.ts';
import { contentsOf } from './headers.ts';
import { PRECISIONS, kernelsOf, type Precision } from './kernels.ts';
import { folderOf, includesOf, unitName, unitOf } from './unit.ts';

function projectOf(name: string, sources: string[], includes: string[], warnings: string[]): object {
  const flags = [...LOCAL, ...warnings];
  const target = {
    target_name: name,
    sources,
    include_dirs: includes,
    'cflags!': ['-O3'],
    cflags: flags,
    xcode_settings: { OTHER_CFLAGS: flags },
    conditions: [
      ['OS=="linux" and target_arch in ("x64", "arm64")', { cflags: FREESTANDING, ldflags: ['-nostdlib'] }],
      ['OS=="linux" and target_arch=="arm64"', { cflags: [INLINE_ATOMICS] }],
    ],
  };
  return { targets: [target] };
}

/** It goes in src/ because `npm ci` runs node-gyp for a binding.gyp beside package.json, whatever "gypfile" says. */
export function shipProject(pkg: Package): void {
  write(join(pkg.dir, 'src/binding.gyp'), projectOf(pkg.name, ['addon.c'], ['../include'], WARNINGS));
}

/** node-gyp knows where Visual Studio is. Without one, it fails to configure, and the add-on is left out. */
export async function buildWithGyp(pkg: Package, output: string, options: string[] = []): Promise<void> {
  const cwd = join(folderOf('gyp'), pkg.name);
  const fileOf = (precision: Precision): string => `${unitName(precision)}.c`;
  for (const precision of PRECISIONS) write(join(cwd, fileOf(precision)), unitOf(kernelsOf(pkg), precision));
  write(join(cwd, 'contents.c'), contentsOf(pkg));
  const sources = [...PRECISIONS.map(fileOf), 'contents.c'];
  write(join(cwd, 'binding.gyp'), projectOf(pkg.name, sources, includesOf(kernelsOf(pkg)), STRICT));
  const gyp = join(ROOT, 'node_modules/node-gyp/bin/node-gyp.js');
  if ((await attempt(process.execPath, [gyp, 'configure', ...options], { cwd })).status !== 0) return;
  await run(process.execPath, [gyp, 'build'], { cwd });
  cpSync(join(cwd, 'build/Release', `${pkg.name}.node`), output);
}
