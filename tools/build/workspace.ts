// Builds every package that is stale, through lerna, and then the root package.
import { existsSync } from 'node:fs';
import { run } from '../lib/process.ts';
import { LERNA, packages, routines } from '../lib/workspace.ts';
import { addonOf } from './addon.ts';
import { findCompiler } from './compiler.ts';
import { buildRoot } from './root.ts';
import { isBuilt } from './steps.ts';

const compiler = findCompiler();
const stale = packages.filter((pkg) => !isBuilt(pkg, compiler)).map((pkg) => pkg.name);
if (stale.length > 0) {
  console.error(`Building ${stale.join(', ')}...`);
  const lerna = [LERNA, 'run', 'build', '--stream', '--no-prefix', '--loglevel=error'];
  await run(process.execPath, [...lerna, ...stale.map((name) => `--scope=@strided/${name}`)], { live: true, env: { NX_DAEMON: 'false' } });
}
buildRoot();
if (!routines.every((pkg) => existsSync(addonOf(pkg)))) {
  console.error('No C compiler was found, so the add-ons were not built. The routines run on TypeScript.');
}
