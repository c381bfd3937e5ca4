import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { vectorBackends, type Implementation, type Routine } from '../lib/routine.ts';
import type { Package } from '../lib/workspace.ts';
import { bind, isInstalled } from '../peers/native.ts';
import type { Benchmark, Call, Peers, Problem } from './cases.ts';

export async function loadBenchmark(pkg: Package): Promise<Benchmark> {
  return (await import(pathToFileURL(join(pkg.dir, 'benchmark/cases.ts')).href) as { default: Benchmark }).default;
}

export function peersIn(dir: string): Peers {
  return {
    require: createRequire(join(dir, 'index.js')) as Peers['require'],
    call: (library, symbol, signature,
      ...args) => (isInstalled(library) ? [bind(library, symbol, signature), ...args] : undefined),
  };
}

/** Separate copies of an installed routine: as users get it (`strided`), `js`, and forced to each vector back end. */
export function loadBuilds(project: string, name: string): Record<string, Routine> {
  const require = createRequire(join(project, 'index.js')), id = `@strided/${name}`;
  const builds: Record<string, Routine> = { strided: require(id) as Routine, js: require(`${id}/js`) as Routine };
  const widest = builds.strided.backend;
  for (const backend of new Set([widest, ...vectorBackends(widest)])) {
    delete require.cache[require.resolve(id)];
    process.env.STRIDED_BACKEND = backend;
    builds[backend] = require(id) as Routine;
  }
  delete process.env.STRIDED_BACKEND;
  return builds;
}

export function callOf(routine: Routine, problem: Problem, args = problem.args): Call {
  return [problem.ndarray ? routine.ndarray : routine, ...args];
}

/** stdlib's call or the plain loop's, under that name. */
export function baselineOf({ baseline }: Benchmark, problem: Problem, peers: Peers): Record<string, Call> {
  if (typeof baseline === 'string') {
    return { stdlib: callOf(peers.require<Routine>(baseline), problem, problem.stdlibArgs?.(peers)) };
  }
  return problem.ndarray ? {} : { 'plain loop': [baseline as Implementation, ...problem.args] };
}

export function nativePeersOf(problem: Problem, peers: Peers): Record<string, Call> {
  return Object.fromEntries(
    Object.entries(problem.native?.(peers) ?? {}).filter((entry): entry is [string, Call] => entry[1] !== undefined),
  );
}
