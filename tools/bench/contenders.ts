import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { vectorBackends, type Routine } from '../common/routine.ts';
import type { Package } from '../common/workspace.ts';
import { bind, isInstalled } from '../peers/native.ts';
import type { Benchmark, Peers } from './cases.ts';

export const casesOf = (pkg: Package): string => join(pkg.dir, 'benchmark/cases.ts');

export async function loadBenchmark(pkg: Package): Promise<Benchmark> {
  return (await import(pathToFileURL(casesOf(pkg)).href) as { default: Benchmark }).default;
}

export function peersIn(dir: string, project: string): Peers {
  const routines: Record<string, Routine> = {};
  return {
    routine: (name) => routines[name] ??= loadCopy(project, `@strided/${name}`, { STRIDED_THREADS: '1' }),
    require: createRequire(join(dir, 'index.js')) as Peers['require'],
    call: (library, symbol, signature,
      ...args) => (isInstalled(library) ? [bind(library, symbol, signature), ...args] : undefined),
  };
}

/** A separate copy of an installed module, loaded with these environment variables. */
export function loadCopy(project: string, id: string, env: Record<string, string> = {}): Routine {
  const require = createRequire(join(project, 'index.js'));
  delete require.cache[require.resolve(id)];
  Object.assign(process.env, env);
  const copy = require(id) as Routine;
  for (const name of Object.keys(env)) delete process.env[name];
  return copy;
}

/**
 * `strided` is a routine as users get it but on one thread, and `all cores` has no such limit. The others are forced.
 */
export function loadBuilds(project: string, name: string): Record<string, Routine> {
  const id = `@strided/${name}`;
  const one = { STRIDED_THREADS: '1' };
  const strided = loadCopy(project, id, one);
  const forcing = (backend: string): Routine => loadCopy(project, id, { ...one, STRIDED_BACKEND: backend });
  const forced = [...vectorBackends(strided.backend), 'wasm'].map((backend) => [backend, forcing(backend)]);
  return {
    strided,
    'all cores': loadCopy(project, id),
    js: loadCopy(project, `${id}/js`),
    ...Object.fromEntries(forced),
  };
}
