import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digest, isFresh, unlessFresh } from '../common/stamp.ts';
import { CACHE, HOST, ROOT, filesIn, readJson, write, type Package } from '../common/workspace.ts';
import { addonOf, buildAddon } from './addon.ts';
import { exportsOf } from './exports.ts';
import { shipProject } from './gyp.ts';
import { nativeVersion, shipHeaders, shippedHeaders } from './headers.ts';
import { familiesOf } from './kernels.ts';
import { buildModules, moduleOf } from './wasm.ts';

export interface Step {
  stampFile: string;
  /** A digest of all that the step reads. A step may learn what that is only as it runs. */
  stamp: () => string;
  product: string;
  perform: () => Promise<void>;
}

const inRoot = (...paths: string[]): string[] => paths.map((path) => join(ROOT, path));
const tools = (...names: string[]): string[] => inRoot(...names.map((name) => `tools/build/${name}.ts`));

const BUILD_TOOLS = digest(filesIn(join(ROOT, 'tools/build')));

/** Where the last build of a package's scripts lists the packages that they were made from. */
const usedListOf = (pkg: Package): string => join(CACHE, 'stamps', `${pkg.name}.used.json`);

function scriptSourcesOf(pkg: Package): string[] {
  const used = existsSync(usedListOf(pkg)) ? readJson<string[]>(usedListOf(pkg)) : [pkg.name];
  return used.flatMap((name) => filesIn(join(ROOT, 'packages', name, 'lib')));
}

async function buildScriptsAndTypes(pkg: Package): Promise<void> {
  rmSync(join(pkg.dir, 'dist'), { recursive: true, force: true });
  copyFileSync(join(ROOT, 'LICENSE'), join(pkg.dir, 'LICENSE'));
  // Imported here because TypeScript is slow to load, and most runs have nothing to build.
  write(usedListOf(pkg), await (await import('./bundle.ts')).buildScripts(pkg, exportsOf(pkg)));
  await (await import('./declarations.ts')).buildTypes(pkg, exportsOf(pkg));
}

/** A package's steps, by name. `scripts` needs `modules`. */
export function stepsOf(pkg: Package, compiler: string | undefined): Record<string, Step> {
  const families = familiesOf(pkg);
  const version = nativeVersion(pkg) + JSON.stringify(families);
  const step = (name: string, inputs: () => string[], product: string, perform: Step['perform'],
    ...facts: string[]): Step => ({
      stampFile: join(CACHE, 'stamps', `${pkg.name}.${name}`),
      stamp: () => digest(inputs(), version, ...facts),
      product,
      perform,
    });

  const sources = (): string[] => scriptSourcesOf(pkg);
  const steps: Record<string, Step> = {
    scripts: step('scripts', sources, join(pkg.dir, 'dist/index.d.mts'), () => buildScriptsAndTypes(pkg), BUILD_TOOLS),
  };
  if (pkg.hasKernels) {
    const module = moduleOf(pkg, Object.keys(families)[0]);
    steps.modules = step('modules', () => tools('wasm', 'flags', 'unit'), module, () => buildModules(pkg));
    steps.addon = step('addon', () => tools('addon', 'flags', 'unit'), compiler ? addonOf(pkg) : pkg.dir,
      () => buildAddon(pkg, compiler), HOST, compiler ?? '');
  }
  if (pkg.isRoutine) {
    const inputs = [...tools('gyp', 'flags', 'headers'), ...shippedHeaders(pkg).map(([, path]) => path)];
    steps.sources = step('sources', () => inputs, join(pkg.dir, 'src/binding.gyp'), async () => {
      shipHeaders(pkg);
      shipProject(pkg);
    });
  }
  return steps;
}

export function isDone({ stampFile, stamp, product }: Step): boolean {
  return isFresh(stampFile, stamp()) && existsSync(product);
}

export async function take(step: Step | undefined): Promise<void> {
  if (!step) return;
  await unlessFresh(step.stampFile, step.stamp(), step.product, step.perform);
  write(step.stampFile, step.stamp());
}
