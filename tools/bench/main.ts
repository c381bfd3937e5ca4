// npm run bench -- [routines] [--only tiny,cache,memory,views,sweep,threads,load] [--json file] [--docs]
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { findCompiler } from '../build/compiler.ts';
import { packAll } from '../build/tarballs.ts';
import { installTarballs } from '../lib/kit.ts';
import { run } from '../lib/process.ts';
import { CACHE, ROOT, selectRoutines, write } from '../lib/workspace.ts';
import { buildBridge, isInstalled } from '../peers/native.ts';
import { installNpmPeers } from '../peers/npm.ts';
import { loadBenchmark } from './contenders.ts';
import { machineTable, writeDocs, type Results } from './docs.ts';
import { SECTIONS, isMissed, type Measurement } from './floors.ts';
import { measureLoad } from './load.ts';
import { describeMachine } from './machine.ts';
import { report } from './report.ts';

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, json: { type: 'string' }, docs: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = selectRoutines(positionals);
const only = values.only?.split(',') ?? [...SECTIONS];
if (only.some((name) => !SECTIONS.some((section) => section === name))) {
  throw new Error(`--only takes some of ${SECTIONS.join(',')}.`);
}
if (values.docs && (values.only || positionals.length > 0)) throw new Error('--docs needs a whole run.');

// Each library chooses its own kernel, and runs on one thread unless a section asks for more.
for (const name of ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'STRIDED_BACKEND']) delete process.env[name];
Object.assign(process.env, { OPENBLAS_NUM_THREADS: '1', BLIS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' });

console.error('Packing and installing the tarballs...');
const binaries = await packAll();
const project = await installTarballs(join(CACHE, 'bench'), chosen);
const peersDir = await installNpmPeers();
const compiler = findCompiler();
if (compiler) await buildBridge(compiler);

const results: Results = { machine: await describeMachine(project, binaries, chosen[0].name), measurements: [] };
console.log(`${machineTable(results)}\n`);

for (const pkg of chosen) {
  const { threaded } = await loadBenchmark(pkg);
  for (const section of SECTIONS.filter((name) =>
    only.includes(name) && (name !== 'threads' || (threaded && isInstalled('OpenBLAS')))
  )) {
    console.error(`${pkg.name}: ${section}`);
    const args = ['--import', 'tsx', join(ROOT, 'tools/bench/measure.ts'), pkg.name, section, project, peersDir];
    results.measurements.push(...(section === 'load'
      ? [await measureLoad(pkg.name, project, peersDir)]
      : JSON.parse(await run(process.execPath, args, { live: true })) as Measurement[]));
  }
}

console.log(`\n${report(results.measurements)}`);
if (values.json) write(resolve(process.env.INIT_CWD ?? '.', values.json), results);
if (values.docs) writeDocs(results);
process.exitCode = results.measurements.some((m) => m.checks.some(isMissed)) ? 1 : 0;
