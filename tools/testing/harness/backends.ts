import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { addonOf } from '../../build/addon.ts';
import { withKernels } from '../../common/workspace.ts';

/** The C back ends that the workspace's add-ons offer on this machine, widest first. One that will not load throws. */
export function nativeBackends(): string[] {
  if (!withKernels.every((pkg) => existsSync(addonOf(pkg)))) return [];
  const [addon] = withKernels.map((pkg) => createRequire(import.meta.url)(addonOf(pkg)) as Record<string, unknown>);
  return Object.keys(addon).filter((key) => typeof addon[key] === 'function');
}

/** The C back ends for this kind of CPU that this machine cannot run. */
export function untestedBackends(available: string[], arch: string = process.arch): string[] {
  const all = arch === 'x64' ? ['avx512', 'avx2', 'sse2'] : arch === 'arm64' ? ['neon'] : [];
  return [...all, 'scalar'].filter((backend) => !available.includes(backend));
}
