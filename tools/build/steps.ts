import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digest, isFresh, nativeSources, scriptSources, unlessFresh } from '../lib/stamp.ts';
import { CACHE, HOST, ROOT, type Package } from '../lib/workspace.ts';
import { addonOf, buildAddon, shipSources } from './addon.ts';
import { exportsOf } from './exports.ts';

interface Step {
  stampFile: string;
  stamp: string;
  product: string;
  perform: () => Promise<void>;
}

function stepsOf(pkg: Package, compiler: string | undefined): Step[] {
  const scripts: Step = {
    stampFile: join(CACHE, 'stamps', `${pkg.name}.scripts`),
    stamp: digest(scriptSources(pkg)),
    product: join(pkg.dir, 'dist/index.d.mts'),
    async perform() {
      rmSync(join(pkg.dir, 'dist'), { recursive: true, force: true });
      copyFileSync(join(ROOT, 'LICENSE'), join(pkg.dir, 'LICENSE'));
      // Imported here because TypeScript is slow to load, and most runs have nothing to build.
      await (await import('./bundle.ts')).buildScripts(pkg, exportsOf(pkg));
      (await import('./types.ts')).buildTypes(pkg, exportsOf(pkg));
    },
  };
  if (!pkg.isRoutine) return [scripts];
  return [scripts, {
    stampFile: join(CACHE, 'stamps', `${pkg.name}.addon`),
    stamp: digest([...nativeSources(pkg), join(pkg.dir, 'binding.gyp'), join(ROOT, 'tools/build/addon.ts')], HOST, compiler ?? ''),
    product: compiler ? addonOf(pkg) : join(pkg.dir, 'src/binding.gyp'),
    async perform() {
      // Binaries from older sources must not stand in for this one.
      rmSync(join(pkg.dir, 'prebuilds'), { recursive: true, force: true });
      shipSources(pkg);
      await buildAddon(pkg, compiler);
    },
  }];
}

export function isBuilt(pkg: Package, compiler: string | undefined): boolean {
  return stepsOf(pkg, compiler).every((step) => isFresh(step.stampFile, step.stamp) && existsSync(step.product));
}

export async function buildPackage(pkg: Package, compiler: string | undefined): Promise<void> {
  for (const step of stepsOf(pkg, compiler)) await unlessFresh(step.stampFile, step.stamp, step.product, step.perform);
}
