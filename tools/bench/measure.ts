// Measures one section of one routine in a process of its own, and prints the measurements as JSON.
import { availableParallelism } from 'node:os';
import { selectRoutines } from '../lib/workspace.ts';
import { bind, isInstalled } from '../peers/native.ts';
import { checkAgreement, checkDrift, restorer } from './agreement.ts';
import type { Call, Case, Problem, Variant } from './cases.ts';
import { baselineOf, callOf, loadBenchmark, loadBuilds, nativePeersOf, peersIn } from './contenders.ts';
import { SIZES, SWITCH_BYTES, checksOf, type Measurement, type Section } from './floors.ts';
import { timeAll, type Contender } from './timing.ts';

const [routine, section, project, peersDir] = process.argv.slice(2) as [
  string,
  Exclude<Section, 'load'>,
  string,
  string,
];
const benchmark = await loadBenchmark(selectRoutines([routine])[0]);
const sizes = SIZES[benchmark.shape];
const peers = peersIn(peersDir);
const builds = loadBuilds(project, routine);
const { backend } = builds.strided;

function contendersOf(problem: Problem, title: string): { contenders: Record<string, Contender>; natives: string[] } {
  // A view is timed as users get it; the other sections also show /js and each instruction set.
  const ours = section === 'views' || section === 'threads' ? { strided: builds.strided } : builds;
  const nativePeers = nativePeersOf(problem, peers), natives = Object.keys(nativePeers);
  const calls: Record<string, Call> = {
    ...Object.fromEntries(Object.entries(ours).map(([name, build]) => [name, callOf(build, problem)])),
    ...baselineOf(benchmark, problem, peers),
    ...nativePeers,
  };
  const restore = restorer(problem);
  checkAgreement(title, problem, calls, natives, restore);
  const limit = problem.limit?.(peers);
  const before = benchmark.drifts ? restore : undefined;
  return {
    contenders: Object.fromEntries(
      Object.entries({ ...calls, ...(limit && { limit }) }).map(([name, call]) => [name, { call, before }]),
    ),
    natives,
  };
}

function measure(item: Case, size: number, variant?: Variant): Measurement {
  const problem = (variant ?? item).make(size);
  const title = [routine, item.name, variant?.name, problem.label].filter(Boolean).join(', ');
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K  ${title}`);
  const { contenders, natives } = contendersOf(problem, title);
  if (variant?.within) {
    const plain = item.make(size);
    contenders.plain = { call: callOf(builds.strided, plain), before: benchmark.drifts ? restorer(plain) : undefined };
  }
  // Sizes that only go into a chart get fewer rounds than those with a floor.
  const times = timeAll(contenders,
    section === 'sweep' && problem.bytes >= SWITCH_BYTES ? 9 : problem.bytes > 2e7 ? 15 : 31);
  checkDrift(title, problem);
  const measured = {
    routine,
    section,
    case: item.name,
    variant: variant?.name,
    size,
    label: problem.label,
    bytes: problem.bytes,
    times,
    natives,
  };
  return { ...measured, checks: checksOf(measured, backend, benchmark, item, variant) };
}

function measureCase(item: Case): Measurement[] {
  const nominal = [sizes.cache[0], sizes.memory[0]];
  if (section === 'threads') return nominal.map((size) => measure(item, size));
  if (section === 'views') {
    return item.variants.flatMap((variant) =>
      nominal.slice(0, variant.fixed ? 1 : 2).map((size) => measure(item, size, variant))
    );
  }
  return sizes[section].map((size) => measure(item, size));
}

if (isInstalled('OpenBLAS')) {
  bind('OpenBLAS', 'openblas_set_num_threads', 'nv')(section === 'threads' ? availableParallelism() : 1);
}
console.log(JSON.stringify(benchmark.cases.flatMap(measureCase)));
if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
