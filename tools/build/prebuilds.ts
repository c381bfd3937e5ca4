// The binaries that ship, which one clang builds for every platform.
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../common/process.ts';
import { digest, unlessFresh } from '../common/stamp.ts';
import { ROOT, withKernels, type Package } from '../common/workspace.ts';
import { PREBUILT } from './flags.ts';
import { nativeVersion } from './headers.ts';
import { LINKERS, WINDOWS_RUNTIME } from './linkers.ts';
import { folderOf, objectsOf, type Target } from './unit.ts';

export const PLATFORMS = Object.keys(PREBUILT);

export function prebuildOf(pkg: Package, platform: string): string {
  return join(pkg.dir, 'prebuilds', platform, `${pkg.name}.node`);
}

/** Builds what is stale of every package's binary for one platform. */
export async function crossBuild(platform: string, lld: string): Promise<void> {
  const flags = PREBUILT[platform];
  const target: Target = {
    name: platform,
    facts: [lld, ...flags],
    compile: (source, object, more) => run('clang', [...flags, ...more, '-c', source, '-o', object]),
  };
  const linkTo = await LINKERS[platform](lld, folderOf(platform));
  const tools = [WINDOWS_RUNTIME, join(ROOT, 'tools/build/linkers.ts')];
  for (const pkg of withKernels) {
    const output = prebuildOf(pkg, platform);
    const stamp = digest(tools, nativeVersion(pkg), ...target.facts);
    await unlessFresh(join(folderOf(platform), `${pkg.name}.stamp`), stamp, output, async () => {
      mkdirSync(dirname(output), { recursive: true });
      await run(lld, [...linkTo(output), ...await objectsOf(pkg, target)]);
    });
  }
}
