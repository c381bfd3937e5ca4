import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inParallel, run } from '../common/process.ts';
import { HOST, TARBALLS, packages, withKernels } from '../common/workspace.ts';
import { addonOf } from './addon.ts';
import { findLinker } from './linkers.ts';
import { PLATFORMS, crossBuild, prebuildOf } from './prebuilds.ts';
import { folderOf } from './unit.ts';

/** Fills each package's `prebuilds`, and returns a sentence on what they hold. */
async function prebuild(release: boolean): Promise<string> {
  const lld = await findLinker();
  if (lld) {
    await inParallel(PLATFORMS, (platform) => crossBuild(platform, lld));
    return `Binaries: ${PLATFORMS.join(', ')}.`;
  }
  if (release) throw new Error(`A release needs clang and lld, to build for ${PLATFORMS.join(', ')}.`);
  for (const platform of PLATFORMS) rmSync(folderOf(platform), { recursive: true, force: true });
  for (const pkg of withKernels) rmSync(join(pkg.dir, 'prebuilds'), { recursive: true, force: true });
  if (!withKernels.every((pkg) => existsSync(addonOf(pkg)))) {
    return 'No C compiler was found, so the tarballs hold no binary.';
  }
  for (const pkg of withKernels) cpSync(addonOf(pkg), prebuildOf(pkg, HOST));
  return `clang and lld were not found, so the tarballs hold only this machine's binary (${HOST}).`;
}

/** Writes the tarballs of a built workspace, and returns a sentence on their binaries. */
export async function packAll(release = false): Promise<string> {
  const binaries = await prebuild(release);
  rmSync(TARBALLS, { recursive: true, force: true });
  mkdirSync(TARBALLS);
  await run('npm', ['pack', '--ignore-scripts', `--pack-destination=${TARBALLS}`,
    ...packages.map((pkg) => `--workspace=@strided/${pkg.name}`)]);
  return binaries;
}
