// The part of the benchmark that runs in Chromium.
import type { Routine } from '../common/routine.ts';
import { inArena, type Allocate } from '../common/arena.ts';
import { restorer } from './agreement.ts';
import type { Benchmark, Peers, Problem } from './cases.ts';
import { median } from './timing.ts';
import type { Row } from './results.ts';
import { callOf, runTrial } from './trial.ts';

export interface Page {
  routine: string;
  benchmark: Benchmark;
  wasm: Routine;
  js: Routine;
  allocate: Allocate;
  libraries: Record<string, unknown>;
}

export function runTrials({ routine, benchmark, wasm, js, allocate, libraries }: Page): Row[] {
  if (wasm.backend !== 'wasm') throw new Error(`${routine} runs on ${wasm.backend}`);
  const peers: Peers = { require: <T>(id: string) => libraries[id] as T, routine: () => wasm, call: () => undefined };
  const reallocate = (problem: Problem): Problem => {
    const args = inArena(allocate, problem.args);
    return {
      ...problem,
      args,
      output: problem.output?.map((array) => args[problem.args.indexOf(array)] as Float64Array),
    };
  };
  const field = { routine, builds: { wasm, js, allocated: wasm }, peers, reallocate };
  return benchmark.trials.filter(({ section }) => section === 'chromium').flatMap((trial) => runTrial(field, trial));
}

/** The nanoseconds of a page's first large call, and of later ones. */
export function firstAndLater({ benchmark, wasm }: Page): [first: number, later: number] {
  const problem = benchmark.typical();
  const restore = restorer(problem);
  const [fn, ...args] = callOf(wasm, problem);
  const [first, ...later] = [0, 1, 2, 3].map(() => {
    restore();
    const start = performance.now();
    fn(...args);
    return 1e6 * (performance.now() - start);
  });
  return [first, median(later)];
}
