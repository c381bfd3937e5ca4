// Measures one section of one routine in a process of its own, and prints each trial's rows as JSON.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { selectMeasured } from '../common/workspace.ts';
import { bind, isInstalled } from '../peers/native.ts';
import type { Trial } from './cases.ts';
import { loadBenchmark, loadBuilds, loadCopy, peersIn } from './contenders.ts';
import { callOf, runTrial, type Field } from './trial.ts';

const [routine, section, project, peersDir, earlier, picked] = process.argv.slice(2);
const { trials, small } = await loadBenchmark(selectMeasured([routine])[0]);
const field: Field = { routine, builds: loadBuilds(project, routine), peers: peersIn(peersDir, project) };
if (earlier && existsSync(join(earlier, 'node_modules/@strided', routine))) {
  field.builds['earlier strided'] = loadCopy(earlier, `@strided/${routine}`, { STRIDED_THREADS: '1' });
  field.builds['earlier js'] = loadCopy(earlier, `@strided/${routine}/js`);
}

/** A copy of `/js` that has seen five other array types, against one that has not. */
function afterOtherTypes(): Trial {
  const name = 'js after other types';
  const build = field.builds[name] = loadCopy(project, `@strided/${routine}/js`);
  const kinds: { from(source: Float64Array): unknown }[] = [Array, Float32Array, Int32Array, Int16Array, Uint8Array];
  for (const Kind of kinds) {
    for (let k = 0; k < 200; k++) {
      const [fn, ...args] = callOf(build, small());
      fn(...args.map((arg) => (arg instanceof Float64Array ? Kind.from(arg) : arg)));
    }
  }
  return { section: 'types', case: '', group: small().label, make: small, comparisons: [[name, 'js']] };
}

const threads = section === 'threads' ? availableParallelism() : 1;
if (isInstalled('OpenBLAS')) bind('OpenBLAS', 'openblas_set_num_threads', 'nv')(threads);
if (isInstalled('MKL')) bind('MKL', 'MKL_Set_Num_Threads', 'nv')(threads);
// The peers' threads spin for a while after a call, on the cores that the next contender needs.
const sleep = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);

const all = section === 'types' ? [afterOtherTypes()] : trials.filter((trial) => trial.section === section);
const chosen = picked ? picked.split(',').map((index) => all[Number(index)]) : all;
console.log(JSON.stringify(chosen.map((trial) => {
  const spins = section === 'threads' && trial.comparisons.some(([, other]) => other === 'OpenBLAS');
  return runTrial({ ...field, settle: spins ? sleep : undefined }, trial);
})));
