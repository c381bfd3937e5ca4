// Builds what is stale in the packages that are named, or in all of them, and then the root package.
import { existsSync } from 'node:fs';
import { inParallel } from '../common/process.ts';
import { packages, withKernels } from '../common/workspace.ts';
import { addonOf } from '../build/addon.ts';
import { findCompiler } from '../build/compiler.ts';
import { buildRoot } from '../build/root-package.ts';
import { isDone, stepsOf, take } from '../build/steps.ts';

const compiler = findCompiler();
const names = process.argv.slice(2);
const stale = packages.filter(({ name }) => names.length === 0 || names.includes(name))
  .map((pkg) => ({ name: pkg.name, steps: stepsOf(pkg, compiler) }))
  .filter(({ steps }) => !Object.values(steps).every(isDone));
if (stale.length > 0) console.error(`Building ${stale.map(({ name }) => name).join(', ')}...`);

// One process builds them all, so that TypeScript and the WebAssembly compiler load once.
for (const { steps } of stale) await take(steps.sources);
const buildScripts = async (): Promise<void> => {
  for (const { steps } of stale) for (const step of [steps.modules, steps.scripts]) await take(step);
};
await Promise.all([inParallel(stale, ({ steps }) => take(steps.addon)), buildScripts()]);
buildRoot();
if (names.length === 0 && !withKernels.every((pkg) => existsSync(addonOf(pkg)))) {
  console.error('No C compiler was found, so the add-ons were not built. The routines run on WebAssembly.');
}
