// npm start: runs each routine on an input of real size, beside its TypeScript-only build.
import { createRequire } from 'node:module';
import { restorer } from './bench/agreement.ts';
import { callOf, loadBenchmark } from './bench/contenders.ts';
import { timeAll } from './bench/timing.ts';
import type { Routine } from './lib/routine.ts';
import { duration, table } from './lib/table.ts';
import { routines } from './lib/workspace.ts';

const require = createRequire(import.meta.url);
const rows: string[][] = [];

for (const pkg of routines) {
  const { shape, drifts, cases: [first] } = await loadBenchmark(pkg);
  const problem = first.make(shape === 'vector' ? 1e6 : 1000);
  const routine = require(`@strided/${pkg.name}`) as Routine, js = require(`@strided/${pkg.name}/js`) as Routine;
  const before = drifts ? restorer(problem) : undefined;

  const value = routine(...problem.args) as number;
  const sum = problem.output?.[0].reduce((a, b) => a + b);
  const times = timeAll({ ours: { call: callOf(routine, problem), before }, js: { call: callOf(js, problem), before } },
    9);
  rows.push([
    `${pkg.name} ${first.name}`,
    problem.label,
    `${sum === undefined ? 'returns' : 'sums to'} ${Number((sum ?? value).toPrecision(7))}`,
    routine.backend,
    duration(times.ours),
    `${(times.js / times.ours).toFixed(1)}×`,
  ]);
}

console.log(table(['Routine', 'Size', 'Result', 'Back end', 'Time', 'Speed-up over /js'], rows));
