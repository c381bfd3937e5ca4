import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { addonOf } from '../build/addon.ts';
import { routines } from '../lib/workspace.ts';

/** The C back ends that the workspace's add-ons offer on this machine, widest first. An add-on that will not load throws. */
export function nativeBackends(): string[] {
  if (!routines.every((pkg) => existsSync(addonOf(pkg)))) return [];
  const [addon] = routines.map((pkg) => createRequire(import.meta.url)(addonOf(pkg)) as object);
  return Object.keys(addon).filter((key) => key !== 'routine');
}
