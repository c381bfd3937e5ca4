// npm run bench -- [packages] [--only sections] [--peers folder] [--against commit] [--docs]
//   [--matrices folder] [--job name] [--json file] [--from file]
// It reports ratios, and fails only if contenders disagree. docs/performance.md explains the options.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { SECTIONS } from '../bench/cases.ts';
import { machineTable, writeDocs } from '../bench/docs.ts';
import { report } from '../bench/report.ts';
import type { Results } from '../bench/results.ts';
import { runBenchmark } from '../bench/run.ts';
import { readJson, selectMeasured, write } from '../common/workspace.ts';

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  options: {
    only: text,
    job: text,
    peers: text,
    matrices: text,
    against: text,
    json: text,
    from: text,
    docs: { type: 'boolean' },
  },
  allowPositionals: true,
});
const only = values.only?.split(',') ?? [...SECTIONS];
const sections = SECTIONS.filter((name) => only.includes(name));
if (sections.length < only.length) throw new Error(`--only takes some of ${SECTIONS.join(',')}.`);
if (values.docs && (values.only || values.job || positionals.length > 0)) throw new Error('--docs needs a whole run.');
const path = (file: string): string => resolve(process.env.INIT_CWD ?? '.', file);
if (values.peers) process.env.BENCH_PEERS = path(values.peers);
if (values.matrices) process.env.BENCH_MATRICES = path(values.matrices);

const results = values.from
  ? readJson<Results>(path(values.from))
  : await runBenchmark(selectMeasured(positionals), sections, values.against, values.job);
if (values.json) write(path(values.json), results);
console.log(`${machineTable(results)}\n\n${report(results)}`);
if (values.docs) writeDocs(results);
