import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './process.ts';
import { unlessFresh } from './stamp.ts';
import { CACHE, packages, tarballOf, write, type Package } from './workspace.ts';

const INSTALL = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--no-package-lock'];

/**
 * Installs npm packages in a folder of their own, once, and returns it. Peers and test tools are large,
 * and `npm start` and a git install should not wait for them.
 */
export async function kit(name: string, dependencies: Record<string, string>, flags: string[] = []): Promise<string> {
  const dir = join(CACHE, 'kits', name);
  await unlessFresh(join(dir, 'stamp'), JSON.stringify(dependencies), join(dir, 'node_modules'), async () => {
    console.error(`Installing ${Object.keys(dependencies).join(', ')}...`);
    write(join(dir, 'package.json'), { private: true, dependencies });
    await run('npm', [...INSTALL, ...flags], { cwd: dir });
  });
  return dir;
}

/** Makes `dir` an empty project with the packed tarballs installed. */
export function installTarballs(dir: string, chosen: Package[] = packages): Promise<string> {
  return installFiles(dir, chosen.map(tarballOf));
}

export async function installFiles(dir: string, tarballs: string[]): Promise<string> {
  rmSync(dir, { recursive: true, force: true });
  write(join(dir, 'package.json'), { private: true });
  await run('npm', [...INSTALL, ...tarballs], { cwd: dir });
  return dir;
}
